package bravo.mt.cluster;

import bravo.mt.corpus.RawBitext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;

/**
 * Consecutive pairs as they were read, and what has been found out about them from the rest of the corpus.
 *
 * @param first the number of the first pair in the whole
 * @param duplicates the pairs that repeat an earlier one
 * @param shared the pairs with a sentence that stands in another pair too
 */
public record RawShard(long first, RawBitext text, BitSet duplicates, BitSet shared) {
    /** A side that was not read has empty lines. */
    public static RawShard of(Iterator<byte[]> blocks) {
        long first = 0;
        RawBitext text = new RawBitext(new ArrayList<>(), new ArrayList<>());
        BitSet duplicates = new BitSet();
        BitSet shared = new BitSet();
        while (blocks.hasNext()) {
            BlockMessage block = new BlockMessage(blocks.next());
            if (block.content() == BlockMessage.Content.LINES) {
                first = block.readLong();
                place(block, text);
            } else {
                BitSet marked = block.content() == BlockMessage.Content.SHARED ? shared : duplicates;
                Arrays.stream(block.readInts()).forEach(marked::set);
            }
        }
        return new RawShard(first, text, duplicates, shared);
    }

    private static void place(BlockMessage block, RawBitext text) {
        List<String> side = text.sides().get(block.readInt());
        int at = block.readInt();
        for (String line : block.readStrings()) {
            while (side.size() <= at) {
                text.source().add("");
                text.target().add("");
            }
            side.set(at++, line);
        }
    }
}
