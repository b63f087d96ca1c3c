package bravo.mt.lm.estimate;

import bravo.mt.api.BadInputException;
import bravo.mt.api.lm.Smoothing;
import java.util.List;
import java.util.function.Consumer;

/**
 * Computes an interpolated model in back-off form, one order at a time: Pr(w | h) = share(h w) + rest(h) Pr(w | h
 * without its first word). The <em>share</em> is the discounted probability that the smoothing gives an n-gram, and
 * rest(h), 1 less the shares of all n-grams after h, is the back-off weight. A pruned n-gram adds to its history's
 * count, but its share is 0.
 */
final class Interpolation {
    private final List<CountLevel> levels;
    private final Smoothing.Shares smoothing;
    private final float[] window;
    /** The count entries of the current history's followers, as {@link CountLevel#entry} packs them. */
    private final int[] entries;

    private final double[] shares;

    Interpolation(List<CountLevel> levels, int ids, Smoothing.Shares smoothing, ScratchSpace scratch) {
        this.levels = levels;
        this.smoothing = smoothing;
        window = new float
                [scratch.valuesPerPass(
                        levels.stream().mapToInt(CountLevel::size).max().orElseThrow())];
        entries = new int[ids];
        shares = new double[entries.length];
    }

    /** Writes the probabilities of a length and the back-offs of the one below, whose probabilities it needs. */
    void estimate(int length) {
        if (length == 1) {
            estimateUnigrams(levels.get(0));
        } else {
            estimate(length, levels.get(length - 2)::forEachPredecessor);
        }
    }

    private void estimateUnigrams(CountLevel level) {
        ScratchFile.Writer probabilities = level.probabilities.writer();
        int outcomes = level.size() - 1;
        double rest = share(1, level.counts.reader(), outcomes);
        for (int word = 0; word < outcomes; word++) {
            probabilities.writeFloat((float) (shares[word] + rest / outcomes));
        }
        // The last id is the start of a sentence, which is given and never predicted.
        probabilities.writeFloat(1);
        probabilities.flush();
    }

    /** The same for a length above 1. {@code suffixSource} replays the probabilities of the order below. */
    void estimate(int length, Consumer<CountLevel.SuffixReceiver> suffixSource) {
        CountLevel histories = levels.get(length - 2);
        CountLevel level = levels.get(length - 1);
        SuffixProbabilities suffixes = new SuffixProbabilities(suffixSource, level, window);
        ScratchFile.Writer probabilities = level.probabilities.writer();
        ScratchFile.Reader trie = histories.trie.reader();
        ScratchFile.Reader counts = level.counts.reader();
        ScratchFile.Writer logBackOffs = histories.logBackOffs.writer();
        for (int left = histories.size(); left > 0; left--) {
            trie.readVarInt();
            int followers = trie.readVarInt();
            double rest = share(length, counts, followers);
            for (int i = 0; i < followers; i++) {
                double probability = shares[i] + rest * suffixes.next();
                probabilities.writeFloat(CountLevel.isPruned(entries[i]) ? Float.NaN : (float) probability);
            }
            logBackOffs.writeFloat((float) Math.log(rest));
            logBackOffs.flushIfFull();
            probabilities.flushIfFull();
        }
        logBackOffs.flush();
        probabilities.flush();
    }

    /** Reads the counts of the n-grams of one history, works out their shares, and returns the rest. */
    private double share(int length, ScratchFile.Reader counts, int ngrams) {
        long historyCount = 0;
        int followers = 0;
        for (int i = 0; i < ngrams; i++) {
            entries[i] = counts.readVarInt();
            historyCount += CountLevel.count(entries[i]);
            followers += CountLevel.count(entries[i]) > 0 ? 1 : 0;
        }
        double rest = 1;
        for (int i = 0; i < ngrams; i++) {
            int count = CountLevel.count(entries[i]);
            boolean none = count == 0 || CountLevel.isPruned(entries[i]);
            shares[i] = none ? 0 : smoothing.share(length, count, historyCount, followers);
            rest -= shares[i];
            if (!(shares[i] >= 0 && rest > 0)) {
                throw invalidShare(length, shares[i]);
            }
        }
        return rest;
    }

    private static BadInputException invalidShare(int length, double share) {
        return new BadInputException("the smoothing gives a " + length + "-gram the share " + share
                + ", but the shares after a history must be at least 0 and sum to less than 1;"
                + " mend the plugin, or choose another smoothing");
    }
}
