package bravo.mt.phrase.extract;

import bravo.mt.phrase.table.PhrasePair;
import bravo.mt.support.codec.BlockReader;
import bravo.mt.support.codec.Bytes;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What is counted of a source phrase, before pruning.
 *
 * @param pairs in the order in which the corpus first has them
 * @param forced whether it is a word without a consistent pair, whose pairs are just its links
 */
@SuppressWarnings("ArrayRecordComponent")
record SourceCounts(int[] numbers, List<PairCounts> pairs, boolean forced) {
    void write(Bytes out) {
        out.addSparse(numbers);
        out.addNumber(pairs.size() << 1 | (forced ? 1 : 0));
        for (PairCounts pair : pairs) {
            pair.pair().write(out);
            out.addFixed(Float.floatToRawIntBits(pair.lexical()));
        }
    }

    static SourceCounts read(BlockReader in) {
        int[] numbers = in.sparse();
        int header = in.number();
        List<PairCounts> pairs = new ArrayList<>(header >>> 1);
        for (int i = 0; i < header >>> 1; i++) {
            pairs.add(new Received(PhrasePair.read(in), Float.intBitsToFloat(in.fixed())));
        }
        return new SourceCounts(numbers, pairs, (header & 1) != 0);
    }

    /** Adds up the counts of shards, given in their order. Forced pairs stand only while no shard has real ones. */
    static final class Sum {
        private final int[] numbers = new int[Numbers.OF_SOURCE];
        private final List<PairCounts> pairs = new ArrayList<>();
        private final Long2ObjectOpenHashMap<Received> byTarget = new Long2ObjectOpenHashMap<>();
        private boolean forced = true;

        void add(SourceCounts part) {
            if (forced && !part.forced) {
                forced = false;
                pairs.clear();
                byTarget.clear();
                Arrays.fill(numbers, 0, Numbers.PLACES, 0);
            }
            boolean stands = part.forced == forced;
            for (int i = stands ? 0 : Numbers.PLACES; i < numbers.length; i++) {
                numbers[i] += part.numbers[i];
            }
            if (stands) {
                part.pairs.forEach(this::add);
            }
        }

        private void add(PairCounts counts) {
            Received later = new Received(counts.pair(), counts.lexical());
            long key = Tally.TARGET_PHRASE;
            for (int word : later.target) {
                key = Tally.key(key, word);
            }
            Received earlier = byTarget.putIfAbsent(key, later);
            if (earlier == null) {
                pairs.add(later);
            } else {
                earlier.add(later);
            }
        }

        SourceCounts total() {
            return new SourceCounts(numbers, pairs, forced);
        }
    }

    /** A pair that was counted elsewhere. */
    private static final class Received extends PairCounts {
        private final int[] target;
        private byte[] links;

        Received(PhrasePair pair, float lexical) {
            super(pair.numbers());
            target = pair.target();
            links = pair.links();
            improves(lexical);
        }

        void add(Received later) {
            for (int i = 0; i < numbers.length; i++) {
                if (i <= Numbers.PLACES || i >= Numbers.MISSED) {
                    numbers[i] += later.numbers[i];
                }
            }
            if (improves(later.lexical())) {
                links = later.links;
                numbers[Numbers.INVERSE_LEXICAL] = later.numbers[Numbers.INVERSE_LEXICAL];
                numbers[Numbers.DIRECT_LEXICAL] = later.numbers[Numbers.DIRECT_LEXICAL];
            }
        }

        @Override
        PhrasePair pair() {
            return new PhrasePair(target, links, numbers);
        }
    }
}
