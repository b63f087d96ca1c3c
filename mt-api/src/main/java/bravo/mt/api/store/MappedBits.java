package bravo.mt.api.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;

/**
 * A memory-mapped table of bit fields, as {@link StoredOutput#writeBits} stores it. It may have any size, takes no
 * heap, and is read from the disk only where it is used. Safe for many threads.
 */
public final class MappedBits {
    /** The widest field: what a long holds after a shift of up to 7 bits. */
    public static final int MAX_WIDTH = 57;

    static final int PIECE_BYTES = 1 << 30;

    /** A buffer ends at 2 GB, so there are several. Each overlaps the next by a long, so no read spans two. */
    private final ByteBuffer[] pieces;

    private final ByteBuffer first;
    private final int pieceBytes;
    private final long length;

    MappedBits(FileChannel channel, long position, long length, int pieceBytes) throws IOException {
        long bytes = storedBytes(length);
        this.length = length;
        this.pieceBytes = pieceBytes;
        pieces = new ByteBuffer[Math.toIntExact((bytes - 1) / pieceBytes + 1)];
        for (int i = 0; i < pieces.length; i++) {
            long from = (long) i * pieceBytes;
            long size = Math.min(bytes - from, (long) pieceBytes + Long.BYTES);
            pieces[i] = channel.map(FileChannel.MapMode.READ_ONLY, position + from, size)
                    .order(ByteOrder.LITTLE_ENDIAN);
        }
        first = pieces[0];
    }

    /** The width of the narrowest field that holds every number from 0 to {@code max}. */
    public static int widthOf(long max) {
        return Long.SIZE - Long.numberOfLeadingZeros(max);
    }

    /** The number of bits that were written. */
    public long length() {
        return length;
    }

    /** The unsigned field of 0 to {@link #MAX_WIDTH} bits that starts at a bit. It must end within {@link #length}. */
    public long get(long bit, int width) {
        long at = bit >>> 3;
        long bits = at < pieceBytes ? first.getLong((int) at) : beyondFirstPiece(at);
        return (bits >>> (bit & 7)) & ((1L << width) - 1);
    }

    /** Fills an array with consecutive bytes, starting at byte {@code from}, which is bit {@code 8 * from}. */
    public void copy(long from, byte[] into) {
        for (int done = 0; done < into.length; ) {
            int within = (int) ((from + done) % pieceBytes);
            int count = Math.min(into.length - done, pieceBytes - within);
            pieces[(int) ((from + done) / pieceBytes)].get(within, into, done, count);
            done += count;
        }
    }

    private long beyondFirstPiece(long at) {
        return pieces[(int) (at / pieceBytes)].getLong((int) (at % pieceBytes));
    }

    /** The bytes that a run takes: whole longs, with room to read a long at its very end. */
    static long storedBytes(long bits) {
        return (bits / Long.SIZE + 2) * Long.BYTES;
    }
}
