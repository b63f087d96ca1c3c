package bravo.mt.translator.memory;

import bravo.mt.api.align.Link;
import bravo.mt.api.memory.Chunk;
import bravo.mt.api.memory.Example;
import bravo.mt.api.memory.Memory;
import bravo.mt.shield.span.Span;
import bravo.mt.translator.memory.TranslationMemory.Citation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds a phrase in the source sides of a memory, and locates its translation by the word alignment. */
record ConcordanceSearch(Memory memory, ExampleFactory examples) {
    private static final int GROWTH = 8;

    List<Citation> of(String phrase, int limit) throws IOException {
        List<String> words = examples.sourceWords(phrase);
        // The first word may be stored in either case, so all its spellings are searched.
        Set<List<String>> spellings = new LinkedHashSet<>();
        for (String first : words.isEmpty() ? List.<String>of() : cases(words.get(0))) {
            spellings.add(
                    Stream.concat(Stream.of(first), words.stream().skip(1)).toList());
        }
        SortedMap<Integer, Integer> places = new TreeMap<>(Comparator.reverseOrder());
        spellings.forEach(spelling -> places.putAll(places(spelling, limit)));
        List<Citation> citations = new ArrayList<>();
        for (Map.Entry<Integer, Integer> place :
                places.entrySet().stream().limit(limit).toList()) {
            Optional<Example> example = memory.example(place.getKey());
            if (example.isPresent()) {
                citations.add(cite(place.getKey(), example.get(), place.getValue(), place.getValue() + words.size()));
            }
        }
        return citations;
    }

    private static List<String> cases(String word) {
        return List.of(word, word.toLowerCase(Locale.ROOT), ClassSubstitution.capitalized(word));
    }

    /**
     * The phrase's first position in each example, by example number. The index also returns matches of other members
     * of a word's class, so the query is repeated with a higher limit until enough exact ones are found.
     */
    private Map<Integer, Integer> places(List<String> words, int limit) {
        for (long asked = limit; ; asked *= GROWTH) {
            List<Chunk.Occurrence> found =
                    memory.chunks(words, words.size(), (int) Math.min(asked, Integer.MAX_VALUE)).stream()
                            .flatMap(chunk -> chunk.occurrences().stream())
                            .toList();
            Map<Integer, Integer> places = new HashMap<>();
            found.stream()
                    .filter(each -> holds(each, words))
                    .forEach(each -> places.merge(each.example(), each.position(), Math::min));
            if (places.size() >= limit || found.size() < asked) {
                return places;
            }
        }
    }

    private boolean holds(Chunk.Occurrence place, List<String> words) {
        return memory.example(place.example())
                .filter(example -> IntStream.range(0, words.size())
                        .allMatch(at -> words.get(at)
                                .equalsIgnoreCase(example.sourceWords().get(place.position() + at))))
                .isPresent();
    }

    private Citation cite(int index, Example example, int from, int to) throws IOException {
        BitSet inside = new BitSet();
        BitSet linked = new BitSet();
        for (Link link : examples.links(example)) {
            linked.set(link.target());
            if (link.source() >= from && link.source() < to) {
                inside.set(link.target());
            }
        }
        List<Span> source = Span.ofWords(example.source(), example.sourceWords());
        List<Span> target = Span.ofWords(example.target(), example.targetWords());
        List<Span> translation = new ArrayList<>();
        int first = inside.nextSetBit(0);
        for (int at = first; at >= 0; at = inside.nextSetBit(at + 1)) {
            // A highlighted span continues over unaligned target words.
            int next = inside.nextSetBit(at + 1);
            if (next < 0 || next != linked.nextSetBit(at + 1)) {
                translation.add(
                        new Span(target.get(first).from(), target.get(at).to()));
                first = next;
            }
        }
        return new Citation(
                MemoryEntry.of(memory, index, example),
                new Span(source.get(from).from(), source.get(to - 1).to()),
                translation);
    }
}
