package bravo.mt.cluster.corpus;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Parts of the order that {@code IntArrays.shuffle} gives the numbers below {@code size}, found without an array of
 * that size: the swaps are undone, last first, for only the places that are asked for.
 */
final class Shuffle {
    private static final int CHUNK = 1 << 12;

    private final int size;

    /** The generator's state before the swaps of each chunk of places, which are made from the highest down. */
    private final long[] states;

    Shuffle(int size, long seed) {
        this.size = size;
        states = new long[size / CHUNK + 1];
        Generator random = new Generator(seed ^ Generator.MULTIPLIER);
        for (int chunk = states.length - 1; chunk >= 0; chunk--) {
            states[chunk] = random.state;
            partners(chunk, random);
        }
    }

    /** The numbers that end up at the places {@code from..to}. */
    int[] between(int from, int to) {
        Int2IntMap asked = new Int2IntOpenHashMap(to - from, 0.25f);
        asked.defaultReturnValue(-1);
        IntStream.range(from, to).forEach(place -> asked.put(place, place - from));
        for (int chunk = 0; chunk < states.length; chunk++) {
            int[] partners = partners(chunk, new Generator(states[chunk]));
            for (int at = 0; at < partners.length; at++) {
                swap(asked, chunk * CHUNK + at, partners[at]);
            }
        }
        int[] numbers = new int[to - from];
        asked.int2IntEntrySet().forEach(entry -> numbers[entry.getIntValue()] = entry.getIntKey());
        return numbers;
    }

    private int[] partners(int chunk, Random random) {
        int[] partners = new int[Math.min(CHUNK, size - chunk * CHUNK)];
        for (int at = partners.length - 1; at >= 0; at--) {
            partners[at] = random.nextInt(chunk * CHUNK + at + 1);
        }
        return partners;
    }

    private static void swap(Int2IntMap asked, int one, int other) {
        int fromOne = asked.remove(one);
        int fromOther = asked.remove(other);
        if (fromOne >= 0) {
            asked.put(other, fromOne);
        }
        if (fromOther >= 0) {
            asked.put(one, fromOther);
        }
    }

    /** The generator that {@link Random} specifies, with a state that can be read. */
    private static final class Generator extends Random {
        static final long MULTIPLIER = 0x5DEECE66DL;

        private static final long serialVersionUID = 1;

        private long state;

        Generator(long state) {
            this.state = state;
        }

        @Override
        protected int next(int bits) {
            state = (state * MULTIPLIER + 0xB) & ((1L << 48) - 1);
            return (int) (state >>> (48 - bits));
        }
    }
}
