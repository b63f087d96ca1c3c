package bravo.mt.translator.search;

import bravo.mt.api.align.Link;
import bravo.mt.api.search.Option;
import bravo.mt.api.search.Translation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The input words that must be copied, each with a word that the search sees in its place. A stand-in that the model
 * knows, such as a name, gets better words around it than an unknown word would.
 *
 * @param byWord the stand-in of each such word
 */
record StandIns(List<String> input, Map<String, String> byWord) {
    /** The input as the search sees it. */
    List<String> seen() {
        return byWord.isEmpty()
                ? input
                : input.stream().map(word -> byWord.getOrDefault(word, word)).toList();
    }

    boolean isAt(int position) {
        return byWord.containsKey(input.get(position));
    }

    /** Whether an option copies each stand-in that it covers once. Its piece starts at {@code offset} in the input. */
    boolean allows(Option option, int offset) {
        if (byWord.isEmpty()) {
            return true;
        }
        for (int position : option.positions()) {
            String standIn = byWord.get(input.get(offset + position));
            if (standIn != null && Collections.frequency(option.words(), standIn) != count(standIn, option, offset)) {
                return false;
            }
        }
        return true;
    }

    /** A derivation with the input's own words in the place of their stand-ins. */
    ScoredDerivation restore(ScoredDerivation derivation) {
        if (byWord.isEmpty()) {
            return derivation;
        }
        List<Translation.Part> parts =
                derivation.parts().stream().map(this::restore).toList();
        return new ScoredDerivation(
                derivation.length(),
                derivation.score(),
                derivation.values(),
                parts.stream().flatMap(part -> part.words().stream()).toList(),
                parts,
                derivation.closing());
    }

    private long count(String standIn, Option option, int offset) {
        return IntStream.of(option.positions())
                .mapToObj(position -> input.get(offset + position))
                .filter(word -> byWord.getOrDefault(word, word).equals(standIn))
                .count();
    }

    private Translation.Part restore(Translation.Part part) {
        return new Translation.Part(
                part.engine(),
                part.positions(),
                restore(part.positions(), part.words(), part.links()),
                part.links(),
                part.score(),
                part.note(),
                part.factors(),
                part.alternatives().stream()
                        .map(other -> new Translation.Alternative(
                                restore(part.positions(), other.words(), List.of()), other.difference()))
                        .toList());
    }

    /** Each word replaces the copy of its stand-in that it is linked to, or else the first. */
    private List<String> restore(List<Integer> positions, List<String> words, List<Link> links) {
        List<String> restored = new ArrayList<>(words);
        for (int source = 0; source < positions.size(); source++) {
            String word = input.get(positions.get(source));
            String standIn = byWord.get(word);
            int own = source;
            int target = links.stream()
                    .filter(link ->
                            link.source() == own && restored.get(link.target()).equals(standIn))
                    .mapToInt(Link::target)
                    .findFirst()
                    .orElse(restored.indexOf(standIn));
            if (target >= 0) {
                restored.set(target, word);
            }
        }
        return restored;
    }
}
