package bravo.mt.phrase.extract;

import bravo.mt.phrase.table.PhrasePair;
import bravo.mt.support.codec.BlockReader;
import bravo.mt.support.codec.ByteWriter;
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
record SourceCounts(int[] numbers, List<PhrasePairCounts> pairs, boolean forced) {
    void write(ByteWriter out) {
        out.writeSparseInts(numbers);
        out.writeVarInt(pairs.size() << 1 | (forced ? 1 : 0));
        for (PhrasePairCounts pair : pairs) {
            pair.pair().write(out);
            out.writeFloat(pair.lexical());
        }
    }

    static SourceCounts read(BlockReader in) {
        int[] numbers = in.readSparseInts();
        int header = in.readVarInt();
        List<PhrasePairCounts> pairs = new ArrayList<>(header >>> 1);
        for (int i = 0; i < header >>> 1; i++) {
            pairs.add(new Received(PhrasePair.read(in), in.readFloat()));
        }
        return new SourceCounts(numbers, pairs, (header & 1) != 0);
    }

    /** Adds up the counts of shards, given in their order. Forced pairs stand only while no shard has real ones. */
    static final class Sum {
        private final int[] numbers = new int[CountLayout.OF_SOURCE];
        private final List<PhrasePairCounts> pairs = new ArrayList<>();
        private final Long2ObjectOpenHashMap<Received> byTarget = new Long2ObjectOpenHashMap<>();
        private boolean forced = true;

        void add(SourceCounts part) {
            if (forced && !part.forced) {
                forced = false;
                pairs.clear();
                byTarget.clear();
                Arrays.fill(numbers, 0, CountLayout.OCCURRENCES, 0);
            }
            boolean stands = part.forced == forced;
            for (int i = stands ? 0 : CountLayout.OCCURRENCES; i < numbers.length; i++) {
                numbers[i] += part.numbers[i];
            }
            if (stands) {
                part.pairs.forEach(this::add);
            }
        }

        private void add(PhrasePairCounts counts) {
            Received later = new Received(counts.pair(), counts.lexical());
            long key = GlobalCounts.TARGET_PHRASE;
            for (int word : later.target) {
                key = GlobalCounts.key(key, word);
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
    private static final class Received extends PhrasePairCounts {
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
                if (i <= CountLayout.OCCURRENCES || i >= CountLayout.MISSED) {
                    numbers[i] += later.numbers[i];
                }
            }
            if (improves(later.lexical())) {
                links = later.links;
                numbers[CountLayout.INVERSE_LEXICAL] = later.numbers[CountLayout.INVERSE_LEXICAL];
                numbers[CountLayout.DIRECT_LEXICAL] = later.numbers[CountLayout.DIRECT_LEXICAL];
            }
        }

        @Override
        PhrasePair pair() {
            return new PhrasePair(target, links, numbers);
        }
    }
}
