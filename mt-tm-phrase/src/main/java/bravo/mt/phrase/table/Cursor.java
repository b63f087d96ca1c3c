package bravo.mt.phrase.table;

import bravo.mt.support.MappedBits;

/** Reads what {@link Bytes} collected. */
final class Cursor {
    private final MappedBits bits;
    private long at;

    Cursor(MappedBits bits, int at) {
        this.bits = bits;
        this.at = at;
    }

    void skip(int bytes) {
        at += bytes;
    }

    /** The fixed-width value that comes after so many others. The cursor stays where it is. */
    int peekFixed(int index) {
        return (int) bits.get((at + (long) index * Integer.BYTES) * Byte.SIZE, Integer.SIZE);
    }

    int number() {
        int value = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = nextByte();
            value |= (next & 0x7f) << shift;
            if (next >= 0) {
                return value;
            }
        }
    }

    int[] sparse() {
        int present = number();
        int[] numbers = new int[MappedBits.widthOf(present) - 1];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = (present >>> i & 1) == 0 ? 0 : number();
        }
        return numbers;
    }

    PhrasePair pair() {
        int[] target = new int[number()];
        for (int i = 0; i < target.length; i++) {
            target[i] = number();
        }
        byte[] links = new byte[number()];
        for (int i = 0; i < links.length; i++) {
            links[i] = nextByte();
        }
        return new PhrasePair(target, links, sparse());
    }

    private byte nextByte() {
        return (byte) bits.get(at++ * Byte.SIZE, Byte.SIZE);
    }
}
