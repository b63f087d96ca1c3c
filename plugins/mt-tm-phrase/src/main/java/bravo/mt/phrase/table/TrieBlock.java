package bravo.mt.phrase.table;

import bravo.mt.api.store.StoredOutput;
import bravo.mt.support.codec.BlockReader;
import bravo.mt.support.codec.ByteReader;
import bravo.mt.support.codec.ByteWriter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;

/**
 * The part of a table that holds the source phrases with certain first words, while it is built from the leaves up.
 *
 * <p>A node is the number of its children, a word and an address of fixed width for each, and its translations.
 */
public final class TrieBlock {
    private final ByteWriter bytes = new ByteWriter();
    private final IntArrayList roots = new IntArrayList();

    /**
     * Adds a source phrase, and returns its address.
     *
     * @param children for each longer phrase its last word and its address, by ascending word
     */
    public int add(PhraseTableEntry translations, IntList children) {
        int address = bytes.size();
        bytes.writeVarInt(children.size() / 2);
        for (int i = 0; i < children.size(); i++) {
            bytes.writeInt(children.getInt(i));
        }
        bytes.writeVarInt(translations.pairs().size());
        bytes.writeSparseInts(translations.numbers());
        translations.pairs().forEach(pair -> pair.write(bytes));
        return address;
    }

    /** Says which of the added phrases is a word by itself. */
    public void addRoot(int word, int address) {
        roots.add(word);
        roots.add(address);
    }

    /** The finished block, in the form that {@link PhraseTable.Sink} takes. */
    public byte[] toArray() {
        ByteWriter packed = new ByteWriter();
        packed.writeVarInts(roots.toIntArray());
        packed.writeBytes(bytes.toArray());
        return packed.toArray();
    }

    void write(StoredOutput out) throws IOException {
        write(roots.toIntArray(), bytes.toArray(), out);
    }

    static void write(byte[] packed, StoredOutput out) throws IOException {
        ByteReader in = new BlockReader(packed);
        write(in.readVarInts(), in.readBytes(), out);
    }

    private static void write(int[] roots, byte[] nodes, StoredOutput out) throws IOException {
        out.writeInts(roots);
        ByteWriter.store(nodes, out);
    }
}
