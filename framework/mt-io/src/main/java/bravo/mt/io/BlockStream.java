package bravo.mt.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;

/** An input stream whose subclass implements only the reading of a block. It closes the stream that it wraps. */
abstract class BlockStream extends InputStream {
    private final Closeable source;

    BlockStream(Closeable source) {
        this.source = source;
    }

    /** Reads at least one byte, or gives -1 at the end. */
    abstract int readBlock(byte[] into, int offset, int length) throws IOException;

    @Override
    public final int read(byte[] into, int offset, int length) throws IOException {
        return length == 0 ? 0 : readBlock(into, offset, length);
    }

    @Override
    public final int read() throws IOException {
        byte[] one = new byte[1];
        return readBlock(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public final void close() throws IOException {
        source.close();
    }
}
