package bravo.mt.report.compare;

import bravo.mt.api.Parallel;
import bravo.mt.api.eval.Metric;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/**
 * Significance tests: the paired bootstrap and approximate randomization. All systems and metrics are tested on the
 * same random samples.
 */
final class Resampling {
    private static final int DRAWS_AT_ONCE = 32;
    /** Score differences that are this close count as equal, to allow for rounding. */
    private static final double ROUNDING = 1e-9;

    private final Metric metric;
    private final SentenceStatistics statistics;
    private final int baseline;
    private final double[][] totals;

    Resampling(SentenceStatistics statistics, int baseline) {
        metric = statistics.metric();
        this.statistics = statistics;
        this.baseline = baseline;
        totals = IntStream.range(0, statistics.systems())
                .mapToObj(statistics::sum)
                .toArray(double[][]::new);
    }

    List<SystemScore> results(SystemComparison.Settings settings, int threads) {
        SplittableRandom random = new SplittableRandom(settings.seed());
        double[][] samples = simulate(
                random.longs(settings.resamples()).toArray(), threads, this::sample, (sums, each) -> score(sums[each]));
        long[] seeds =
                random.longs(totals.length > 1 ? settings.resamples() : 0).toArray();
        double[][] exchanges = simulate(seeds, threads, this::coins, this::differenceAfterExchange);
        double[] randomization = IntStream.range(0, totals.length)
                .mapToDouble(system -> pValue(exchanges[system], 0, difference(system)))
                .toArray();
        // The baseline's own p-value is 1, so it comes last and changes no other.
        double[] holm = HolmCorrection.correct(randomization, totals.length - 1);
        List<SystemScore> results = new ArrayList<>();
        for (int system = 0; system < totals.length; system++) {
            double[] own = samples[system];
            double[] differences = new double[own.length];
            Arrays.setAll(differences, sample -> own[sample] - samples[baseline][sample]);
            double value = difference(system);
            ScoreDifference difference = new ScoreDifference(
                    value,
                    ConfidenceInterval.of(differences),
                    // With one sentence all bootstrap samples are the same, so they say nothing about significance.
                    statistics.sentences() == 1 ? 1 : pValue(differences, value, value),
                    randomization[system],
                    holm[system]);
            results.add(new SystemScore(
                    statistics.rows(system),
                    score(totals[system]),
                    ConfidenceInterval.of(own),
                    system == baseline ? null : difference));
        }
        return results;
    }

    /**
     * For each system and seed, a figure computed from the systems' statistics, summed with the sentence weights that
     * the seed draws.
     */
    private double[][] simulate(
            long[] seeds, int threads, LongFunction<int[]> weights, ToDoubleBiFunction<double[][], Integer> figure) {
        double[][] figures = new double[totals.length][seeds.length];
        Parallel.forEach((seeds.length + DRAWS_AT_ONCE - 1) / DRAWS_AT_ONCE, threads, block -> {
            int first = block * DRAWS_AT_ONCE;
            double[][][] sums =
                    statistics.weightedSums(Arrays.stream(seeds, first, Math.min(seeds.length, first + DRAWS_AT_ONCE))
                            .mapToObj(weights)
                            .toList());
            for (int draw = 0; draw < sums.length; draw++) {
                for (int system = 0; system < totals.length; system++) {
                    figures[system][first + draw] = figure.applyAsDouble(sums[draw], system);
                }
            }
        });
        return figures;
    }

    /** How often each sentence stands in a sample that is drawn with replacement. */
    private int[] sample(long seed) {
        int[] times = new int[statistics.sentences()];
        new SplittableRandom(seed).ints(times.length, 0, times.length).forEach(sentence -> times[sentence]++);
        return times;
    }

    /**
     * The weights for approximate randomization: 1 for each sentence whose two outputs are swapped, and 0 for the
     * others.
     */
    private int[] coins(long seed) {
        return new SplittableRandom(seed).ints(statistics.sentences(), 0, 2).toArray();
    }

    private double differenceAfterExchange(double[][] exchanged, int system) {
        double[] own = totals[system].clone();
        double[] other = totals[baseline].clone();
        for (int column = 0; column < own.length; column++) {
            double gain = exchanged[baseline][column] - exchanged[system][column];
            own[column] += gain;
            other[column] -= gain;
        }
        return score(own) - score(other);
    }

    private double difference(int system) {
        return score(totals[system]) - score(totals[baseline]);
    }

    private double score(double[] sum) {
        return MetricComparison.headline(metric, sum);
    }

    /**
     * The p-value: the share of samples that are at least as far from the centre as the observed difference is from 0.
     * The observed difference counts as one sample, so the value is never 0.
     */
    private static double pValue(double[] differences, double centre, double real) {
        long asFar = Arrays.stream(differences)
                .filter(difference -> Math.abs(difference - centre) >= Math.abs(real) - ROUNDING)
                .count();
        return (asFar + 1.0) / (differences.length + 1);
    }
}
