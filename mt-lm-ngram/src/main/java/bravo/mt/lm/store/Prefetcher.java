package bravo.mt.lm.store;

import bravo.mt.api.store.MappedBits;

/**
 * Brings addresses into the processor's cache. Java has no prefetch instruction, so it reads them, in a loop so short
 * that the processor overlaps many misses.
 */
final class Prefetcher {
    private static final int CAPACITY = 256;

    private final MappedBits[] runs = new MappedBits[CAPACITY];
    private final long[] bits = new long[CAPACITY];
    private int size;

    void request(MappedBits run, long bit) {
        runs[size] = run;
        bits[size++] = bit;
        if (size == CAPACITY) {
            fetch();
        }
    }

    void fetch() {
        long sum = 0;
        for (int i = 0; i < size; i++) {
            sum += runs[i].get(bits[i] & -Byte.SIZE, Byte.SIZE);
        }
        // The sum is stored only so that the compiler keeps the loads.
        bits[0] = sum;
        size = 0;
    }
}
