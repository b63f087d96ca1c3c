package bravo.mt.phrase.table;

import bravo.mt.api.store.MappedBits;
import bravo.mt.support.codec.ByteReader;

/** Reads values from a memory-mapped block of a stored phrase table. */
final class MappedByteReader extends ByteReader {
    private final MappedBits bits;
    private long at;

    MappedByteReader(MappedBits bits, int at) {
        this.bits = bits;
        this.at = at;
    }

    void skip(int bytes) {
        at += bytes;
    }

    /** The fixed-width value that comes after {@code index} others. The cursor stays where it is. */
    int peekFixed(int index) {
        return (int) bits.get((at + (long) index * Integer.BYTES) * Byte.SIZE, Integer.SIZE);
    }

    @Override
    protected byte nextByte() {
        return (byte) bits.get(at++ * Byte.SIZE, Byte.SIZE);
    }
}
