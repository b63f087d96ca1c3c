package bravo.mt.io;

import bravo.mt.api.BadInputException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongSupplier;

/** Decompressed bytes. Damage, and growth far beyond that of any text, are reported as the file's fault. */
final class DecompressedStream extends BlockStream {
    private static final long FREE_BYTES = 32L << 20;
    private static final int MAX_RATIO = 250;
    private static final int MAX_LAYERS = 3;

    private final InputStream in;
    private final String name;
    private final LongSupplier packed;
    private long expanded;

    private DecompressedStream(InputStream in, String name, LongSupplier packed) {
        super(in);
        this.in = in;
        this.name = name;
        this.packed = packed;
    }

    /** A stream's bytes with any compression undone. */
    static InputStream of(InputStream stream, String name) throws IOException {
        if (stream instanceof DecompressedStream) {
            return stream;
        }
        Counter counter = new Counter(stream);
        return peel(counter, name, () -> counter.count, 0);
    }

    /** The same for an entry of an archive, which takes so many bytes there. */
    static InputStream ofEntry(InputStream entry, String name, long packed) throws IOException {
        return peel(new DecompressedStream(entry, name, () -> packed), name, () -> packed, 1);
    }

    static void requireModest(String name, long packed, long expanded) {
        if (expanded > FREE_BYTES && expanded / MAX_RATIO > packed) {
            throw new BadInputException(name + " expands to over 32 MB and over " + MAX_RATIO + " times its size, "
                    + "which ordinary text does not; if you trust it, decompress it yourself");
        }
    }

    static BadInputException damaged(String name, IOException cause) {
        String detail = cause.getMessage() == null ? "" : " (" + cause.getMessage() + ")";
        return new BadInputException(name + " is cut short or corrupt" + detail + "; copy or compress it again", cause);
    }

    private static InputStream peel(InputStream stream, String name, LongSupplier packed, int layers)
            throws IOException {
        BufferedInputStream in = new BufferedInputStream(stream);
        try {
            Compression kind = Compression.of(in);
            if (kind == null) {
                return layers == 0 ? in : new DecompressedStream(in, name, packed);
            }
            if (layers == MAX_LAYERS) {
                throw new BadInputException(name + " is compressed more than three times over; decompress it first");
            }
            try {
                return peel(new DecompressedStream(kind.expand(in, name), name, packed), name, packed, layers + 1);
            } catch (IOException e) {
                throw damaged(name, e);
            }
        } catch (IOException | RuntimeException e) {
            in.close();
            throw e;
        }
    }

    @Override
    int readBlock(byte[] into, int offset, int length) {
        try {
            int count = in.read(into, offset, length);
            expanded += Math.max(count, 0);
            requireModest(name, packed.getAsLong(), expanded);
            return count;
        } catch (IOException e) {
            throw damaged(name, e);
        }
    }

    /** Compressed input is never interactive, so a reader may always read ahead. */
    @Override
    public int available() {
        return 1;
    }

    /** Counts the bytes that are read, before any decompression. */
    private static final class Counter extends BlockStream {
        private final InputStream in;
        private long count;
        private boolean ended;

        Counter(InputStream in) {
            super(in);
            this.in = in;
        }

        @Override
        int readBlock(byte[] into, int offset, int length) throws IOException {
            // A terminal reports its end only once, and would wait for more if asked again.
            int read = ended ? -1 : in.read(into, offset, length);
            ended = read < 0;
            count += Math.max(read, 0);
            return read;
        }

        @Override
        public int available() throws IOException {
            return in.available();
        }
    }
}
