package bravo.mt.corpus.sentalign;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Scores a bead by the lengths of its sides in characters, after Gale and Church (1993). The variance of a length
 * grows with it, so the model takes the difference of the square roots, whose variance is constant. That difference
 * follows Student's t, whose heavy tails allow for free translations.
 */
final class LengthModel implements BeadModel {
    private static final double DEGREES_OF_FREEDOM = 6;
    /** The prior variance of the difference, as a share of the mean sentence length. */
    private static final double PRIOR_VARIANCE = 0.008;

    /** The weight of the prior, as a number of observed beads. */
    private static final double PRIOR_WEIGHT = 10;

    private final SideLengths source;
    private final SideLengths target;
    private final double variance;
    private final double peak;

    private LengthModel(int[] sourceEnds, int[] targetEnds, double ratio, List<Bead> pairs) {
        source = new SideLengths(sourceEnds, 1);
        target = new SideLengths(targetEnds, 1 / ratio);
        double prior = PRIOR_VARIANCE * source.mean;
        double sum = PRIOR_WEIGHT * prior;
        for (Bead bead : pairs) {
            double difference = source.root(bead.sourceFrom(), bead.sourceTo() - bead.sourceFrom())
                    - target.root(bead.targetFrom(), bead.targetTo() - bead.targetFrom());
            sum += Math.min(difference * difference, 4 * prior);
        }
        variance = sum / (PRIOR_WEIGHT + pairs.size());
        peak = -Math.log(variance) / 2;
    }

    /** Takes the ratio of lengths from the median stretch between anchors, which a missing chapter does not move. */
    static LengthModel guess(List<String> source, List<String> target, List<Anchor> anchors) {
        int[] sourceEnds = ends(source);
        int[] targetEnds = ends(target);
        double[] ratios = IntStream.range(1, anchors.size())
                .mapToDouble(i -> {
                    Anchor from = anchors.get(i - 1);
                    Anchor to = anchors.get(i);
                    return (1.0 + targetEnds[to.target()] - targetEnds[from.target()])
                            / (1.0 + sourceEnds[to.source()] - sourceEnds[from.source()]);
                })
                .sorted()
                .toArray();
        double whole = (double) targetEnds[target.size()] / sourceEnds[source.size()];
        return new LengthModel(
                sourceEnds, targetEnds, ratios.length < 5 ? whole : ratios[ratios.length / 2], List.of());
    }

    /** The model with the ratio and spread of these pairs. */
    LengthModel learn(List<Bead> pairs) {
        double sourceSum = source.mean;
        double targetSum = source.mean / target.scale;
        for (Bead bead : pairs) {
            sourceSum += source.ends[bead.sourceTo()] - source.ends[bead.sourceFrom()];
            targetSum += target.ends[bead.targetTo()] - target.ends[bead.targetFrom()];
        }
        return new LengthModel(source.ends, target.ends, targetSum / sourceSum, pairs);
    }

    @Override
    public double score(int sourceFrom, int sources, int targetFrom, int targets) {
        if (sources == 0 || targets == 0) {
            return 0;
        }
        double chance = source.chance[sources - 1][sourceFrom] + target.chance[targets - 1][targetFrom];
        double difference = source.root(sourceFrom, sources) - target.root(targetFrom, targets);
        return peak + logStudentT(difference, variance) - chance / 2;
    }

    private static double logStudentT(double difference, double variance) {
        return -(DEGREES_OF_FREEDOM + 1) / 2 * Math.log(1 + difference * difference / (DEGREES_OF_FREEDOM * variance));
    }

    /** Cumulative lengths: entry i is the number of characters, without white space, in the first i sentences. */
    private static int[] ends(List<String> sentences) {
        int[] ends = new int[sentences.size() + 1];
        for (int i = 0; i < sentences.size(); i++) {
            ends[i + 1] = ends[i]
                    + (int) sentences
                            .get(i)
                            .codePoints()
                            .filter(each -> !Character.isWhitespace(each))
                            .count();
        }
        return ends;
    }

    private static final class SideLengths {
        final int[] ends;
        final double scale;
        final double mean;
        /**
         * {@code chance[n - 1][i]}: the log density of the length of n sentences from i on, whatever the other side.
         */
        final float[][] chance;

        SideLengths(int[] ends, double scale) {
            this.ends = ends;
            this.scale = scale;
            int size = ends.length - 1;
            mean = scale * ends[size] / size;
            double meanRoot =
                    IntStream.range(0, size).mapToDouble(i -> root(i, 1)).sum() / size;
            double spread = Math.max(mean - meanRoot * meanRoot, 2 * PRIOR_VARIANCE * mean);
            chance = new float[MAX_SIDE][size];
            for (int count = 1; count <= MAX_SIDE; count++) {
                double expected = Math.sqrt(count * mean - spread);
                for (int i = 0; i + count <= size; i++) {
                    chance[count - 1][i] =
                            (float) (logStudentT(root(i, count) - expected, spread) - Math.log(spread) / 2);
                }
            }
        }

        double root(int from, int count) {
            return Math.sqrt(scale * (ends[from + count] - ends[from]));
        }
    }
}
