package bravo.mt.ibm.engine;

import static java.lang.StrictMath.log;

import bravo.mt.ibm.model3.Model3Parameters;
import bravo.mt.ibm.model3.ScoredAlignment;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The best alignment of an input with a given output, by branch and bound from the one that hill climbing finds. A
 * poor alignment of a reference would pass a search error off as a model error. The answer is exact unless the pair is
 * long enough to use up a fixed number of steps; then it is the best seen.
 */
final class AlignmentSearch {
    private static final int STEPS = 100_000;

    private final InputSentence input;
    private final int[] target;

    /**
     * By position and producer, the log probability that depends on that link alone: translation, and distortion unless
     * it is chained.
     */
    private final double[][] links;

    /** Each position's producers, best link first. */
    private final int[][] ranked;

    /** The sum of the best links of the positions from each one on. */
    private final double[] bestRest;

    /** An upper bound for each producer and fertility: the greatest log fertility factor at that fertility or above. */
    private final double[][] ceilings;

    private final int[] producers;
    private final int[] fertilities;
    private ScoredAlignment best;
    private int steps;

    private AlignmentSearch(InputSentence input, int[] target, ScoredAlignment climbed) {
        this.input = input;
        this.target = target;
        best = climbed;
        producers = new int[input.length()];
        fertilities = new int[target.length + 1];
        links = new double[producers.length][fertilities.length];
        ranked = new int[producers.length][];
        bestRest = new double[producers.length + 1];
        for (int position = producers.length - 1; position >= 0; position--) {
            double[] row = links[position];
            for (int producer = 0; producer < row.length; producer++) {
                row[producer] = link(position, producer);
            }
            ranked[position] = IntStream.range(0, row.length)
                    .boxed()
                    .sorted(Comparator.comparingDouble(producer -> -row[producer]))
                    .mapToInt(Integer::intValue)
                    .toArray();
            bestRest[position] = bestRest[position + 1] + row[ranked[position][0]];
        }
        ceilings = IntStream.range(0, fertilities.length)
                .mapToObj(this::ceilingsOf)
                .toArray(double[][]::new);
    }

    /** Each input word's producer, as in {@link ScoredAlignment}; empty if the model does not admit the pair. */
    static Optional<int[]> best(InputSentence input, int[] target) {
        return input.model().bestAlignment(input.ids(), target).map(climbed -> {
            AlignmentSearch search = new AlignmentSearch(input, target, climbed);
            search.assign(
                    0,
                    Arrays.stream(search.ceilings).mapToDouble(each -> each[0]).sum());
            return search.best.producers();
        });
    }

    /** Tries the producers of the positions from this one on; {@code bound} covers earlier links and all ceilings. */
    private void assign(int position, double bound) {
        if (bound + bestRest[position] <= best.logProbability() || steps++ > STEPS) {
            return;
        }
        if (position == producers.length) {
            double logProbability = input.model().logProbability(input.ids(), target, producers);
            if (logProbability > best.logProbability()) {
                best = new ScoredAlignment(producers.clone(), logProbability);
            }
            return;
        }
        for (int producer : ranked[position]) {
            producers[position] = producer;
            int fertility = fertilities[producer]++;
            double change = ceilings[producer][fertility + 1] - ceilings[producer][fertility];
            assign(position + 1, bound + links[position][producer] + change);
            fertilities[producer]--;
        }
    }

    private double link(int position, int producer) {
        Model3Parameters model = input.model();
        if (producer == ScoredAlignment.NULL) {
            return log(input.translation(position, model.translations().nullWord()));
        }
        double distortion = model.distortions().chained() ? 0 : input.logDistortion(position, producer, true);
        return log(input.translation(position, target[producer - 1])) + distortion;
    }

    private double[] ceilingsOf(int producer) {
        double[] logarithms = new double[input.length() + 1];
        double ceiling = 0;
        for (int fertility = input.length(); fertility >= 0; fertility--) {
            double factor = producer == ScoredAlignment.NULL
                    ? input.model().nullFertility(fertility, input.length())
                    : input.model().fertilityFactor(fertility, target[producer - 1]);
            ceiling = Math.max(ceiling, factor);
            logarithms[fertility] = log(ceiling);
        }
        return logarithms;
    }
}
