package bravo.mt.ibm.hmm.train;

import bravo.mt.api.text.Text;
import bravo.mt.ibm.hmm.text.StemmedBitext;
import java.util.Arrays;

/**
 * The counts of a first round of Model 1, in which each source word spreads 1 over its pair's target words. They are
 * worked out one source stem at a time, in fixed point, so that their sum is the same in any order.
 */
public final class StemCooccurrences {
    /** What stands for a count of 1. */
    public static final double UNIT = 1 << 24;

    private final StemmedBitext bitext;
    /** For each source stem, the pair of each of its occurrences. */
    private final int[][] occurrences;

    public StemCooccurrences(StemmedBitext bitext, int[] pairs, int sourceStems) {
        this.bitext = bitext;
        Text text = bitext.corpus().source();
        int[] stems = bitext.sourceTypes().stems();
        int[] left = new int[sourceStems];
        for (int pair : pairs) {
            for (int position = 0; position < text.length(pair); position++) {
                left[stems[text.word(pair, position)]]++;
            }
        }
        occurrences = new int[sourceStems][];
        Arrays.setAll(occurrences, stem -> new int[left[stem]]);
        for (int pair : pairs) {
            for (int position = 0; position < text.length(pair); position++) {
                int stem = stems[text.word(pair, position)];
                occurrences[stem][occurrences[stem].length - left[stem]--] = pair;
            }
        }
    }

    /** What a source word gives to each word of a target sentence of this length. */
    static long weight(int targetLength) {
        return Math.round(UNIT / targetLength);
    }

    /** Adds a source stem's counts to a row. */
    public void addTo(Row row, int sourceStem) {
        Text text = bitext.corpus().target();
        int[] stems = bitext.targetTypes().stems();
        for (int pair : occurrences[sourceStem]) {
            int length = text.length(pair);
            long weight = weight(length);
            for (int position = 0; position < length; position++) {
                row.add(stems[text.word(pair, position)], weight);
            }
        }
    }

    /** One source stem's counts, by target stem. For one thread. */
    public static final class Row {
        private final long[] counts;
        /** The first {@code size} are the stems whose count is not zero. */
        private final int[] met;

        private int size;

        /** Receives a target stem and its count. */
        public interface Visitor {
            void visit(int targetStem, long count);
        }

        public Row(int targetStems) {
            counts = new long[targetStems];
            met = new int[targetStems + 1];
        }

        public int size() {
            return size;
        }

        public void add(int targetStem, long count) {
            met[size] = targetStem;
            size += counts[targetStem] == 0 ? 1 : 0;
            counts[targetStem] += count;
        }

        /** Passes on the counts, and starts again from zero. */
        public void drain(Visitor visitor) {
            for (int each = 0; each < size; each++) {
                visitor.visit(met[each], counts[met[each]]);
                counts[met[each]] = 0;
            }
            size = 0;
        }
    }
}
