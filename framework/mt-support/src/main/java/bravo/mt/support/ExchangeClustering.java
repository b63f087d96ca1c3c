package bravo.mt.support;

import bravo.mt.api.BadInputException;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Word clustering by the predictive exchange algorithm, with both left and right neighbours as contexts.
 * Word after word moves to the class that most raises the
 * likelihood of Pr(class | neighbour) Pr(word | class), which is, but for a constant, the sum of n log n over the
 * counts of classes in contexts less twice that over the counts of classes.
 *
 * <p>A linear estimate, which the JIT vectorizes, ranks all classes, and only the best few are scored exactly.
 */
final class ExchangeClustering {
    private static final int NONE = -1;
    private static final int MAX_ROUNDS = 10;
    private static final int CANDIDATES = 5;
    private static final int TABULATED = 1 << 16;

    /** The search stops once a round moves less than this fraction of the text's tokens to another class. */
    private static final double SETTLED = 2e-3;

    /** What the estimate adds to each count: the n at which log n is the exact gain of a first sighting, 1 / e. */
    private static final double SMOOTHING = 0.37;

    private final WordContexts contexts;
    private final int[] classes;
    private final int[] totals;
    private final float[] logTotals;
    /** By context and class, a count and its smoothed logarithm. */
    private final int[][] counts;

    private final float[][] logCounts;
    private final float[] estimates;
    private final double[] entropyTerms = new double[TABULATED];
    private final float[] smoothedLogs = new float[TABULATED];

    ExchangeClustering(WordContexts contexts, int size) {
        this.contexts = contexts;
        int used = Math.max(1, Math.min(size, contexts.ranked().length));
        classes = new int[contexts.words()];
        totals = new int[used];
        logTotals = new float[used];
        estimates = new float[used];
        counts = new int[contexts.size()][used];
        logCounts = new float[contexts.size()][used];
        Arrays.fill(classes, NONE);
        for (int count = 1; count < TABULATED; count++) {
            entropyTerms[count] = count * StrictMath.log(count);
            smoothedLogs[count] = (float) StrictMath.log(1 + count / SMOOTHING);
        }
    }

    /** Each id's class. The search starts from classes assigned round-robin, in order of frequency. */
    int[] run() {
        int[] words = contexts.ranked();
        for (int rank = 0; rank < words.length; rank++) {
            change(words[rank], rank % totals.length, 1);
        }
        long tokens = Arrays.stream(words).mapToLong(contexts::frequency).sum();
        long moved = tokens;
        for (int round = 0; round < MAX_ROUNDS && moved > SETTLED * tokens; round++) {
            moved = 0;
            for (int word : words) {
                moved += move(word) ? contexts.frequency(word) : 0;
            }
        }
        int largest = largestClass();
        return Arrays.stream(classes).map(each -> each == NONE ? largest : each).toArray();
    }

    /** Puts a word in its best class, and says whether that is a new one. */
    private boolean move(int word) {
        int old = classes[word];
        if (totals[old] == contexts.frequency(word)) {
            return false; // Merging two classes never raises the likelihood.
        }
        change(word, old, -1);
        estimate(word);
        int best = old;
        double bestGain = gain(word, old);
        for (int tried = 0; tried < Math.min(CANDIDATES, totals.length); tried++) {
            int candidate = takeBestEstimate();
            double gain = candidate == old ? bestGain : gain(word, candidate);
            if (gain > bestGain) {
                best = candidate;
                bestGain = gain;
            }
        }
        change(word, best, 1);
        return best != old;
    }

    private void estimate(int word) {
        float[] sums = estimates;
        float events = 2f * contexts.frequency(word);
        for (int each = 0; each < sums.length; each++) {
            sums[each] = -events * logTotals[each];
        }
        int[] own = contexts.of(word);
        int[] times = contexts.counts(word);
        for (int entry = 0; entry < own.length; entry++) {
            float[] row = logCounts[own[entry]];
            float weight = (float) times[entry];
            for (int each = 0; each < sums.length; each++) {
                sums[each] += weight * row[each];
            }
        }
    }

    private int takeBestEstimate() {
        int best = 0;
        float highest = estimates[0];
        for (int each = 1; each < estimates.length; each++) {
            if (estimates[each] > highest) {
                best = each;
                highest = estimates[each];
            }
        }
        estimates[best] = Float.NEGATIVE_INFINITY;
        return best;
    }

    /** How the log likelihood changes if a word that is in no class joins one. */
    private double gain(int word, int wordClass) {
        double gain = -2 * growth(totals[wordClass], contexts.frequency(word));
        int[] own = contexts.of(word);
        int[] times = contexts.counts(word);
        for (int entry = 0; entry < own.length; entry++) {
            gain += growth(counts[own[entry]][wordClass], times[entry]);
        }
        return gain;
    }

    /** Adds a word to a class if the sign is 1, and takes it out if that is -1. */
    private void change(int word, int wordClass, int sign) {
        classes[word] = wordClass;
        totals[wordClass] += sign * contexts.frequency(word);
        if (totals[wordClass] < 0) {
            throw new BadInputException(
                    "a word class occurs over 2 billion times; ask for more classes, or use a part of the text");
        }
        logTotals[wordClass] = smoothedLog(totals[wordClass]);
        int[] own = contexts.of(word);
        int[] times = contexts.counts(word);
        for (int entry = 0; entry < own.length; entry++) {
            counts[own[entry]][wordClass] += sign * times[entry];
            logCounts[own[entry]][wordClass] = smoothedLog(counts[own[entry]][wordClass]);
        }
    }

    private int largestClass() {
        int[] members = new int[totals.length];
        Arrays.stream(contexts.ranked()).forEach(word -> members[classes[word]]++);
        return IntStream.range(0, members.length)
                .reduce(0, (best, each) -> members[each] > members[best] ? each : best);
    }

    private double growth(int count, int added) {
        return entropyTerm((long) count + added) - entropyTerm(count);
    }

    private double entropyTerm(long count) {
        return count < TABULATED ? entropyTerms[(int) count] : count * StrictMath.log((double) count);
    }

    private float smoothedLog(int count) {
        return count < TABULATED ? smoothedLogs[count] : (float) StrictMath.log(1 + count / SMOOTHING);
    }
}
