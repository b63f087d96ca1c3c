package bravo.mt.ibm.engine;

import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.align.LexiconEntry;
import bravo.mt.api.align.Link;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A small corpus, and an aligner that is not ours and knows its links by heart. */
final class LinkedPairs implements AlignmentModel {
    /** Source, target, and each source word's producer counted from 1. */
    private static final List<List<String>> PAIRS = List.of(
            List.of("jean ne mange pas", "john does not eat", "1 3 4 3"),
            List.of("marie ne dort pas", "mary does not sleep", "1 3 4 3"),
            List.of("le chien est battu par jean", "john does beat the dog", "4 5 3 3 0 1"),
            List.of("le chien mange", "the dog eats", "1 2 3"));

    static Corpus corpus() {
        return new Corpus(side(0), side(1));
    }

    private static Text side(int side) {
        return Text.of(PAIRS.stream().map(pair -> pair.get(side)).toArray(String[]::new));
    }

    @Override
    public List<Link> align(List<String> source, List<String> target) {
        String[] producers = PAIRS.stream()
                .filter(pair -> pair.get(0).equals(String.join(" ", source)))
                .findFirst()
                .orElseThrow()
                .get(2)
                .split(" ", -1);
        return IntStream.range(0, producers.length)
                .mapToObj(position -> new Link(position, Integer.parseInt(producers[position]) - 1))
                .filter(link -> link.target() >= 0)
                .toList();
    }

    @Override
    public Optional<LexiconEntry> lexicon(String targetWord) {
        return Optional.empty();
    }

    @Override
    public void save(Path folder) {}
}
