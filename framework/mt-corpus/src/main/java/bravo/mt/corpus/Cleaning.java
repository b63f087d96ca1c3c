package bravo.mt.corpus;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Setting;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.IntPredicate;

/** Which pairs are dropped from the training text. */
public record Cleaning(
        @Setting("Drop a pair that repeats an earlier one") boolean duplicates,

        @Setting(value = "Drop a pair with more words than this on a side; 0 for no limit", min = 0)
        int length,

        @Setting(value = "Drop a pair with one side this many times as long as expected; 0 for no limit", min = 0)
        double ratio,

        @Setting("Drop a pair whose sides are the same") boolean untranslated,

        @Setting("Drop a pair that shares a sentence with dev or test")
        boolean overlap) {

    /** Drops nothing. */
    public static final Cleaning NONE = new Cleaning(false, 0, 0, false, false);
    /** Every rule, with limits that suit most text. */
    public static final Cleaning STANDARD = new Cleaning(true, 100, 2.5, true, true);

    /** Characters added to both lengths, since very short sentences may well differ by a large factor. */
    private static final int SLACK = 10;

    public Cleaning {
        if (ratio > 0 && ratio <= 1) {
            throw new BadInputException("'ratio' must be above 1, such as 2.5, or 0 for no limit");
        }
    }

    /** The number of characters on one side of a corpus, and the number of its lines that are not blank. */
    public record Length(long characters, long lines) {
        public Length plus(Length other) {
            return new Length(characters + other.characters, lines + other.lines);
        }

        /** The mean length of this side's lines divided by that of the other's. */
        public double over(Length other) {
            return mean() / other.mean();
        }

        private double mean() {
            return lines == 0 ? 1 : (double) characters / lines;
        }
    }

    /**
     * What the rules must know of the whole corpus to judge a part of it.
     *
     * @param expected the mean length of a target line divided by that of a source line
     * @param reserved the sentences of dev and test
     * @param repeats whether a pair repeats an earlier one; it is asked of each pair in turn that has no empty side
     */
    public record Whole(double expected, SentenceSet reserved, IntPredicate repeats) {}

    /** The pairs of a whole corpus, counted from 0, that have each fault. A pair may have several. */
    Map<PairFault, BitSet> faults(LineProfiles source, LineProfiles target, RawBitext heldOut) {
        LongSet seen = new LongOpenHashSet(duplicates ? Math.min(source.size(), target.size()) : 0);
        IntPredicate repeats = pair -> !seen.add(hash(source, target, pair));
        return faults(source, target, new Whole(target.lengthOver(source), SentenceSet.of(heldOut), repeats));
    }

    /** The same for a part of a corpus. */
    Map<PairFault, BitSet> faults(LineProfiles source, LineProfiles target, Whole whole) {
        int size = Math.min(source.size(), target.size());
        Map<PairFault, BitSet> faults = new EnumMap<>(PairFault.class);
        for (PairFault fault : PairFault.values()) {
            IntPredicate test =
                    switch (fault) {
                        case EMPTY -> pair -> isEmpty(source, target, pair);
                        case OVERLAP ->
                            pair -> overlap && whole.reserved().shares(source.sentence[pair], target.sentence[pair]);
                        case UNTRANSLATED -> pair -> untranslated && source.sentence[pair] == target.sentence[pair];
                        case LENGTH -> pair -> length > 0 && Math.max(source.words[pair], target.words[pair]) > length;
                        case RATIO -> pair -> isOdd(source.characters[pair], target.characters[pair], whole.expected());
                        case DUPLICATE -> pair -> duplicates && whole.repeats().test(pair);
                    };
            BitSet pairs = new BitSet();
            for (int pair = 0; pair < size; pair++) {
                if ((fault == PairFault.EMPTY || !isEmpty(source, target, pair)) && test.test(pair)) {
                    pairs.set(pair);
                }
            }
            faults.put(fault, pairs);
        }
        return faults;
    }

    /** Pairs with one hash are duplicates. */
    static long hash(LineProfiles source, LineProfiles target, int pair) {
        return LineProfiles.mix(source.exact[pair], target.exact[pair]);
    }

    static boolean isEmpty(LineProfiles source, LineProfiles target, int pair) {
        return source.words[pair] == 0 || target.words[pair] == 0;
    }

    /** Lengths are in characters of the wordier language, so that the limit suits any pair of scripts. */
    private boolean isOdd(int source, int target, double expected) {
        double one = source * Math.max(1, expected) + SLACK;
        double other = target / Math.min(1, expected) + SLACK;
        return ratio > 0 && Math.max(one, other) > ratio * Math.min(one, other);
    }
}
