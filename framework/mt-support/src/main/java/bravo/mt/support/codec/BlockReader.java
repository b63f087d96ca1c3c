package bravo.mt.support.codec;

/** Reads values from a byte array, such as a block that one shard sent to another. */
public final class BlockReader extends ByteReader {
    private final byte[] block;
    private int at;

    public BlockReader(byte[] block) {
        this.block = block;
    }

    /** Whether anything is left. */
    public boolean hasMore() {
        return at < block.length;
    }

    @Override
    protected byte nextByte() {
        return block[at++];
    }
}
