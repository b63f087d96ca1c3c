package bravo.mt.glossary.generation;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Decides, in one sentence pair, between separateness and unity. Words are one locution where it is probable that they
 * all come from one word or locution of the other sentence, that this comes from them, and that neither generates a
 * primary word elsewhere.
 *
 * @param forward the posteriors of generating the target; {@code backward} those of generating the source
 */
record LocutionMatcher(PatternFactors forward, PatternFactors backward, Affinity affinity) {
    private static final double LIKELY = 0.5;

    /** Two units with more affinity are taken for translations of each other. */
    private static final double AKIN = 0.08;

    /** How well the source unit at h and the target unit at k translate each other, out of context. */
    interface Affinity {
        double of(int h, int k);
    }

    /** Sets of source and target units that account for each other. */
    record Match(long source, long target, double probability) {
        int size() {
            return Long.bitCount(source) + Long.bitCount(target);
        }
    }

    /** The likely matches that hold a candidate locution. Where two overlap, the longer wins, then the likelier. */
    List<Match> decide(LongArrayList sources, LongArrayList targets) {
        List<Match> matches = new ArrayList<>();
        long[] targetSets = withSingles(targets, forward.primary.length);
        for (long source : withSingles(sources, backward.primary.length)) {
            long generated = 0;
            for (int k = 0; k < forward.primary.length; k++) {
                generated |= forward.direct(k, source) > LIKELY / 2 ? 1L << k : 0;
            }
            for (long target : targetSets) {
                if ((target & generated) != 0 && Long.bitCount(source) + Long.bitCount(target) > 2) {
                    // The two directions are two estimates of one event, so they are averaged and not multiplied.
                    double probability = Math.sqrt(yields(forward, source, target) * yields(backward, target, source));
                    if (probability > LIKELY && !leavesOut(source, target)) {
                        matches.add(new Match(source, target, probability));
                    }
                }
            }
        }
        matches.sort(Comparator.comparingInt(Match::size)
                .thenComparingDouble(Match::probability)
                .reversed());
        List<Match> chosen = new ArrayList<>();
        for (Match match : matches) {
            if (chosen.stream()
                    .allMatch(other -> (other.source & match.source) == 0 && (other.target & match.target) == 0)) {
                chosen.add(match);
            }
        }
        return chosen;
    }

    /**
     * Whether a word of one side has its translation just outside the other: <i>cette semaine</i> = <i>week</i>.
     * The posteriors miss this when each direction makes the word a secondary one.
     */
    private boolean leavesOut(long source, long target) {
        return akin(source, around(target, forward.primary.length))
                || akin(around(source, backward.primary.length), target);
    }

    private boolean akin(long sources, long targets) {
        for (long h = sources; h != 0; h &= h - 1) {
            for (long k = targets; k != 0; k &= k - 1) {
                if (affinity.of(Long.numberOfTrailingZeros(h), Long.numberOfTrailingZeros(k)) > AKIN) {
                    return true;
                }
            }
        }
        return false;
    }

    private static long around(long set, int length) {
        return (set << 1 | set << 2 | set >>> 1 | set >>> 2) & ~set & -1L >>> (Long.SIZE - length);
    }

    private static double yields(PatternFactors posterior, long from, long to) {
        double probability = 1;
        for (int k = 0; k < posterior.primary.length; k++) {
            probability *= (to >>> k & 1) == 1 ? posterior.origin(k, from) : 1 - posterior.direct(k, from);
        }
        return probability;
    }

    private static long[] withSingles(LongArrayList locutions, int length) {
        return LongStream.concat(
                        locutions.longStream(), IntStream.range(0, length).mapToLong(unit -> 1L << unit))
                .toArray();
    }
}
