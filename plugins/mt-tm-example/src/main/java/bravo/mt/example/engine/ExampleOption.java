package bravo.mt.example.engine;

import static java.util.stream.Collectors.joining;

import bravo.mt.api.align.Link;
import bravo.mt.api.memory.Example;
import bravo.mt.api.search.Option;
import java.util.List;
import java.util.Locale;

/**
 * A translation option for a chunk, extracted from an example. The paper calls it an arc of the chart.
 *
 * @param match the occurrence that it comes from
 * @param changes the words in which the input differs from the example, each as "old → new"
 * @param share the part of the chunk's occurrences that give these words
 */
record ExampleOption(
        int[] positions,
        List<String> words,
        List<Link> links,
        ChunkMatch match,
        Example example,
        double penalty,
        List<String> changes,
        double share)
        implements Option {
    ExampleOption withShare(double other) {
        return new ExampleOption(positions, words, links, match, example, penalty, changes, other);
    }

    @Override
    public String note() {
        String how = match.kind() == ChunkMatch.Kind.WHOLE
                ? "whole sentence"
                : String.format(Locale.ROOT, "penalty %.1f", penalty);
        return "pair " + (match.example() + 1) + " (" + how
                + changes.stream().map(change -> ", " + change).collect(joining()) + "): " + example.source() + " = "
                + example.target();
    }
}
