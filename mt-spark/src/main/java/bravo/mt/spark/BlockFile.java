package bravo.mt.spark;

import bravo.mt.api.BadInputException;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** Blocks in a stream: a magic number; each block's length, checksum and bytes; and an end mark. */
final class BlockFile {
    private static final int MAGIC = 0x4252_4231;
    private static final int END = 0xE0F0_E0F0;

    private BlockFile() {}

    private static int checksum(byte[] block) {
        CRC32C sum = new CRC32C();
        sum.update(block);
        return (int) sum.getValue();
    }

    static final class Writer implements Closeable {
        private final DataOutputStream out;

        Writer(OutputStream stream) throws IOException {
            out = new DataOutputStream(new BufferedOutputStream(stream));
            out.writeInt(MAGIC);
        }

        void write(byte[] block) throws IOException {
            out.writeInt(block.length);
            out.writeInt(checksum(block));
            out.write(block);
        }

        @Override
        public void close() throws IOException {
            try (out) {
                out.writeInt(END);
            }
        }
    }

    static final class Reader implements Iterator<byte[]> {
        private final DataInputStream in;
        private final String name;
        private boolean begun;
        private byte @Nullable [] next;

        Reader(InputStream stream, String name) {
            in = new DataInputStream(new BufferedInputStream(stream));
            this.name = name;
        }

        @Override
        public boolean hasNext() {
            if (!begun) {
                next = read();
            }
            return next != null;
        }

        @Override
        public byte[] next() {
            byte[] block = hasNext() ? next : null;
            if (block == null) {
                throw new NoSuchElementException();
            }
            next = read();
            return block;
        }

        private byte @Nullable [] read() {
            try {
                if (!begun && in.readInt() != MAGIC) {
                    throw damaged();
                }
                begun = true;
                int length = in.readInt();
                if (length == END) {
                    return null;
                }
                int checksum = in.readInt();
                byte[] block = in.readNBytes(Math.max(0, length));
                if (block.length != length || checksum(block) != checksum) {
                    throw damaged();
                }
                return block;
            } catch (EOFException e) {
                throw damaged();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        private BadInputException damaged() {
            return new BadInputException(name + " is damaged; delete it, and run again");
        }
    }
}
