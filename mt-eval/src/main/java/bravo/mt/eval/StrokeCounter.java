package bravo.mt.eval;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Arrays;

/**
 * The fewest deletions and insertions of code points that turn a text into one reference. It is computed from their
 * longest common subsequence, by a bit-parallel algorithm that takes 64 letters of the reference at a time.
 */
final class StrokeCounter {
    private static final LengthLimit LIMIT = new LengthLimit("keystrokes", 200_000, "letters");

    /** For each letter, a bit for each place where the reference has it. */
    private final Int2ObjectMap<long[]> places = new Int2ObjectOpenHashMap<>();

    private final int letters;
    private final int blocks;

    StrokeCounter(String reference) {
        int[] codePoints = reference.codePoints().toArray();
        letters = codePoints.length;
        blocks = (letters + Long.SIZE - 1) / Long.SIZE;
        for (int i = 0; i < letters; i++) {
            places.computeIfAbsent(codePoints[i], letter -> new long[blocks])[i / Long.SIZE] |= 1L << (i % Long.SIZE);
        }
    }

    int letters() {
        return letters;
    }

    int strokesFrom(String text) {
        int length = text.codePointCount(0, text.length());
        LIMIT.check(length, letters);
        // Bit i is clear where the subsequence common to the text so far and the reference's first i + 1 letters grows.
        long[] steps = new long[blocks];
        Arrays.fill(steps, -1L);
        text.codePoints().forEach(letter -> advance(steps, letter));
        int common =
                Arrays.stream(steps).mapToInt(block -> Long.bitCount(~block)).sum();
        return length + letters - 2 * common;
    }

    private void advance(long[] steps, int letter) {
        long[] matches = places.get(letter);
        if (matches == null) {
            return;
        }
        long carry = 0;
        for (int block = 0; block < blocks; block++) {
            long before = steps[block];
            long matched = before & matches[block];
            long sum = before + matched + carry;
            carry = (matched | (before & ~sum)) >>> (Long.SIZE - 1);
            steps[block] = sum | (before & ~matched);
        }
    }
}
