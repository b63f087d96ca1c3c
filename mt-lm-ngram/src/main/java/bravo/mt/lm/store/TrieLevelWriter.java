package bravo.mt.lm.store;

import bravo.mt.api.store.BitOutput;
import bravo.mt.api.store.MappedBits;
import bravo.mt.api.store.StoredOutput;
import java.io.IOException;

/** Packs a level's columns into the entries that {@link TrieLevel} reads, each field as narrow as its values allow. */
final class TrieLevelWriter {
    private final LevelColumns level;
    private final boolean highest;
    private final int[] blockFollowers;
    private final int wordWidth;
    private final int offsetWidth;
    private final int linkWidth;
    private final ValueEncoder probabilities;
    private final ValueEncoder backOffs;

    TrieLevelWriter(LevelColumns level, int wordCount, int quantizedBits) throws IOException {
        this.level = level;
        highest = level.firstFollowers().size() == 0;
        blockFollowers = new int[highest ? 0 : (level.count() >>> TrieLevel.BLOCK_SHIFT) + 1];
        wordWidth = MappedBits.widthOf(wordCount - 1);
        offsetWidth = MappedBits.widthOf(fillBlocks());
        linkWidth = MappedBits.widthOf(max(level.links()));
        probabilities = ValueEncoder.fit(level.probabilities(), quantizedBits);
        backOffs = ValueEncoder.fit(level.backOffs(), quantizedBits);
    }

    void write(StoredOutput out) throws IOException {
        out.writeInt(level.count());
        out.writeInt(wordWidth);
        out.writeInt(offsetWidth);
        out.writeInt(linkWidth);
        probabilities.code().write(out);
        backOffs.code().write(out);
        out.writeInts(blockFollowers);
        int width = offsetWidth
                + linkWidth
                + wordWidth
                + probabilities.code().width()
                + backOffs.code().width();
        out.writeBits((level.count() + 1L) * width, this::writeEntries);
    }

    private void writeEntries(BitOutput bits) throws IOException {
        IntColumnFile.Reader followers = level.firstFollowers().scan();
        IntColumnFile.Reader links = level.links().scan();
        IntColumnFile.Reader words = level.words().scan();
        IntColumnFile.Reader probabilityValues = level.probabilities().scan();
        IntColumnFile.Reader backOffValues = level.backOffs().scan();
        int probabilityWidth = probabilities.code().width();
        int backOffWidth = backOffs.code().width();
        for (int i = 0; i <= level.count(); i++) {
            boolean real = i < level.count();
            if (!highest) {
                bits.write(followers.get(i) - blockFollowers[i >>> TrieLevel.BLOCK_SHIFT], offsetWidth);
            }
            bits.write(real && linkWidth > 0 ? links.get(i) : 0, linkWidth);
            bits.write(real ? words.get(i) : 0, wordWidth);
            bits.write(real ? probabilities.encode(probabilityValues.get(i)) : 0, probabilityWidth);
            if (!highest) {
                bits.write(real ? backOffs.encode(backOffValues.get(i)) : 0, backOffWidth);
            }
        }
    }

    /** Notes each block's first follower, and returns the greatest offset from it. */
    private int fillBlocks() throws IOException {
        IntColumnFile.Reader followers = level.firstFollowers().scan();
        int greatest = 0;
        for (int block = 0; block < blockFollowers.length; block++) {
            int first = block << TrieLevel.BLOCK_SHIFT;
            int last = Math.min(level.count(), first + (1 << TrieLevel.BLOCK_SHIFT) - 1);
            blockFollowers[block] = followers.get(first);
            greatest = Math.max(greatest, followers.get(last) - blockFollowers[block]);
        }
        return greatest;
    }

    private static int max(IntColumnFile column) throws IOException {
        IntColumnFile.Reader values = column.scan();
        int max = 0;
        for (int i = 0; i < column.size(); i++) {
            max = Math.max(max, values.get(i));
        }
        return max;
    }
}
