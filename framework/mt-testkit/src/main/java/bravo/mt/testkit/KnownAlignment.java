package bravo.mt.testkit;

import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.align.LexiconEntry;
import bravo.mt.api.align.Link;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The true links of the {@link ToyGrammar}, in which words of one translation keep their order. */
record KnownAlignment() implements AlignmentModel {
    @Override
    public List<Link> align(List<String> source, List<String> target) {
        List<Link> links = new ArrayList<>();
        boolean[] taken = new boolean[target.size()];
        for (int from = 0; from < source.size(); from++) {
            List<String> translations = ToyGrammar.DICTIONARY.getOrDefault(source.get(from), List.of());
            for (int to = 0; to < target.size(); to++) {
                if (!taken[to] && translations.contains(target.get(to))) {
                    links.add(new Link(from, to));
                    // "not" is not marked as used, so that "pas" can be linked to it too.
                    taken[to] = !source.get(from).equals("ne");
                    break;
                }
            }
        }
        return links;
    }

    @Override
    public Optional<LexiconEntry> lexicon(String targetWord) {
        List<String> sources = ToyGrammar.DICTIONARY.entrySet().stream()
                .filter(entry -> entry.getValue().contains(targetWord))
                .map(Map.Entry::getKey)
                .toList();
        Map<String, Double> translations = new LinkedHashMap<>();
        sources.forEach(source -> translations.put(source, 1.0 / sources.size()));
        return sources.isEmpty() ? Optional.empty() : Optional.of(new LexiconEntry(translations, Map.of()));
    }

    @Override
    public void save(Path folder) {}
}
