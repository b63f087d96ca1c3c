package bravo.mt.memory.index;

import java.util.Arrays;

/** Levenshtein's distance from one pattern to many texts, 64 words at a time, by Myers's bit vectors. */
final class EditDistance {
    private final int length;
    private final int blocks;
    /** At {@code symbol * blocks + block}, the places in that block of the pattern that hold the symbol. */
    private final long[] matchMasks;

    private final long[] positiveDeltas;
    private final long[] negativeDeltas;

    /** The pattern's symbols are from 1 to {@code symbols}; a text has 0 for any other word. */
    EditDistance(int[] pattern, int symbols) {
        length = pattern.length;
        blocks = (length + Long.SIZE - 1) / Long.SIZE;
        matchMasks = new long[(symbols + 1) * blocks];
        for (int i = 0; i < length; i++) {
            matchMasks[pattern[i] * blocks + i / Long.SIZE] |= 1L << (i % Long.SIZE);
        }
        positiveDeltas = new long[blocks];
        negativeDeltas = new long[blocks];
    }

    int to(int[] text, int size) {
        return blocks == 1 ? inOneBlock(text, size) : inBlocks(text, size);
    }

    /**
     * The usual case of at most 64 words, which stays in registers. A bit of {@code rise} or {@code fall} marks a cell
     * that is 1 more or 1 less than the cell above it, so those of the last column add up to the distance.
     */
    private int inOneBlock(int[] text, int size) {
        long rise = -1L;
        long fall = 0;
        for (int i = 0; i < size; i++) {
            long equal = matchMasks[text[i]];
            long vertical = equal | fall;
            long horizontal = (((equal & rise) + rise) ^ rise) | equal;
            long rowRise = (fall | ~(horizontal | rise)) << 1 | 1;
            rise = (rise & horizontal) << 1 | ~(vertical | rowRise);
            fall = rowRise & vertical;
        }
        return size + Long.bitCount(rise << -length) - Long.bitCount(fall << -length);
    }

    private int inBlocks(int[] text, int size) {
        Arrays.fill(positiveDeltas, -1L);
        Arrays.fill(negativeDeltas, 0);
        int distance = length;
        for (int i = 0; i < size; i++) {
            long carriedRise = 1;
            long carriedFall = 0;
            for (int block = 0; block < blocks; block++) {
                long equal = matchMasks[text[i] * blocks + block];
                long rise = positiveDeltas[block];
                long vertical = equal | negativeDeltas[block];
                equal |= carriedFall;
                long horizontal = (((equal & rise) + rise) ^ rise) | equal;
                long rowRise = negativeDeltas[block] | ~(horizontal | rise);
                long rowFall = rise & horizontal;
                long shiftedRise = rowRise << 1 | carriedRise;
                positiveDeltas[block] = rowFall << 1 | carriedFall | ~(vertical | shiftedRise);
                negativeDeltas[block] = shiftedRise & vertical;
                int last = block == blocks - 1 ? (length - 1) % Long.SIZE : Long.SIZE - 1;
                carriedRise = rowRise >>> last & 1;
                carriedFall = rowFall >>> last & 1;
            }
            distance += (int) (carriedRise - carriedFall);
        }
        return distance;
    }
}
