package bravo.mt.example.engine;

import bravo.mt.api.memory.Chunk;
import bravo.mt.api.memory.Memory;
import bravo.mt.example.dictionary.StoredDictionary;
import bravo.mt.words.Language;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** For each input word that no chunk covers, looks up chunks again with other words of the same stem in its place. */
final class StemMatcher implements LooseMatcher {
    private static final int FORMS = 6;
    private static final int CONTEXT = 3;

    private final Language language;
    private final Map<String, List<String>> forms;

    StemMatcher(Language language, StoredDictionary lexicon) {
        this.language = language;
        forms = lexicon.headwords().stream().collect(Collectors.groupingBy(language::stem));
    }

    @Override
    public List<ChunkMatch> find(Memory memory, List<String> input, BitSet covered, int limit) {
        List<ChunkMatch> matches = new ArrayList<>();
        for (int at = covered.nextClearBit(0); at < input.size(); at = covered.nextClearBit(at + 1)) {
            int start = Math.max(0, at - CONTEXT);
            List<String> window = new ArrayList<>(input.subList(start, Math.min(input.size(), at + CONTEXT + 1)));
            for (String form : otherForms(input.get(at).toLowerCase(Locale.ROOT))) {
                window.set(at - start, form);
                for (Chunk chunk : memory.chunks(window, 2, limit)) {
                    if (start + chunk.from() <= at && at < start + chunk.to()) {
                        chunk.occurrences()
                                .forEach(place -> matches.add(new ChunkMatch(
                                        start + chunk.from(),
                                        start + chunk.to(),
                                        place.example(),
                                        place.position(),
                                        ChunkMatch.Kind.STEM)));
                    }
                }
            }
        }
        return matches;
    }

    /** The nearest in spelling first. */
    private List<String> otherForms(String word) {
        return forms.getOrDefault(language.stem(word), List.of()).stream()
                .filter(form -> !form.equals(word) && !language.isFunctionWord(word))
                .sorted(Comparator.comparingInt(form -> Math.max(form.length(), word.length())
                        - Arrays.mismatch(form.toCharArray(), word.toCharArray())))
                .limit(FORMS)
                .toList();
    }
}
