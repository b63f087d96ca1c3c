package bravo.mt.example.align;

import bravo.mt.api.align.CorpusAlignment;
import bravo.mt.api.align.Link;
import bravo.mt.api.memory.ChunkAligner;
import bravo.mt.api.text.Corpus;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Fits the tests' weights so that the best segment is the one that the word aligner's links give: gradient descent on
 * the log likelihood of that segment, where a candidate's probability falls exponentially with its penalty.
 */
final class AlignmentTestWeightTuner {
    private static final int PAIRS = 4000;
    private static final int LONGEST_CHUNK = 6;
    private static final double RATE = 0.02;

    private AlignmentTestWeightTuner() {}

    /** Changes the table in place. Each row keeps its sum, so that {@code max-penalty} keeps its scale. */
    static void tune(
            AlignmentTestWeightTable table, WordAssociator associator, Corpus corpus, CorpusAlignment alignment) {
        double[] sums = Stream.of(table.rows())
                .mapToDouble(row -> DoubleStream.of(row).sum())
                .toArray();
        for (int pair = 0; pair < corpus.size(); pair += 1 + corpus.size() / PAIRS) {
            List<Link> links = alignment.links(pair);
            if (links.isEmpty()) {
                continue;
            }
            AssociatedPair words = associator.associate(
                    corpus.source().words(pair), corpus.target().words(pair), List.of());
            double rate = RATE * (1 - (double) pair / corpus.size());
            for (int from = 0; from < words.source().size(); from++) {
                for (int to = from + 2; to <= Math.min(words.source().size(), from + LONGEST_CHUNK); to++) {
                    Optional<ChunkAligner.Segment> right = new LinkedPair(links).align(from, to);
                    if (right.isPresent() && right.get().penalty() < LinkedPair.CROSSING) {
                        step(table.forLength(to - from), words.candidates(from, to), right.get(), rate);
                    }
                }
            }
        }
        for (int each = 0; each < sums.length; each++) {
            double[] row = table.rows()[each];
            double sum = DoubleStream.of(row).sum();
            double scale = sum == 0 ? 0 : sums[each] / sum;
            Arrays.setAll(row, test -> row[test] * scale);
        }
    }

    private static void step(
            double[] weights, List<AssociatedPair.Candidate> candidates, ChunkAligner.Segment right, double rate) {
        Optional<AssociatedPair.Candidate> wanted = candidates.stream()
                .filter(each -> each.from() == right.from() && each.to() == right.to())
                .findFirst();
        if (wanted.isEmpty()) {
            return;
        }
        double[] odds = candidates.stream()
                .mapToDouble(each -> AlignmentTestWeightTable.penalty(weights, each.tests()))
                .toArray();
        double least = DoubleStream.of(odds).min().orElseThrow();
        Arrays.setAll(odds, each -> StrictMath.exp(least - odds[each]));
        double total = DoubleStream.of(odds).sum();
        for (int test = 0; test < weights.length; test++) {
            double expected = 0;
            for (int each = 0; each < odds.length; each++) {
                expected += odds[each] / total * candidates.get(each).tests()[test];
            }
            weights[test] =
                    Math.max(0, weights[test] + rate * (expected - wanted.get().tests()[test]));
        }
    }
}
