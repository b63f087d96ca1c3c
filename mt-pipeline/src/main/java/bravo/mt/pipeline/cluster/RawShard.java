package bravo.mt.pipeline.cluster;

import bravo.mt.pipeline.corpus.Bitext;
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
public record RawShard(long first, Bitext text, BitSet duplicates, BitSet shared) {
    /** A side that was not read has empty lines. */
    public static RawShard of(Iterator<byte[]> blocks) {
        long first = 0;
        Bitext text = new Bitext(new ArrayList<>(), new ArrayList<>());
        BitSet duplicates = new BitSet();
        BitSet shared = new BitSet();
        while (blocks.hasNext()) {
            Block block = new Block(blocks.next());
            if (block.content() == Block.Content.LINES) {
                first = block.readLong();
                place(block, text);
            } else {
                BitSet marked = block.content() == Block.Content.SHARED ? shared : duplicates;
                Arrays.stream(block.readInts()).forEach(marked::set);
            }
        }
        return new RawShard(first, text, duplicates, shared);
    }

    private static void place(Block block, Bitext text) {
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
