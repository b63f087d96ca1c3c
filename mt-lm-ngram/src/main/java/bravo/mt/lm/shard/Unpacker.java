package bravo.mt.lm.shard;

import static java.nio.charset.StandardCharsets.UTF_8;

/** Gives back what a {@link Packer} packed. */
public class Unpacker {
    protected final byte[] bytes;
    protected int at;
    protected int limit;

    public Unpacker(byte[] bytes) {
        this.bytes = bytes;
        limit = bytes.length;
    }

    public final boolean hasNext() {
        if (at == limit) {
            refill();
        }
        return at < limit;
    }

    public final int next() {
        if (limit - at < Packer.LONGEST_NUMBER) {
            refill();
        }
        int last = bytes[at++];
        int number = last & 0x7f;
        for (int shift = 7; last < 0; shift += 7) {
            last = bytes[at++];
            number |= (last & 0x7f) << shift;
        }
        return number;
    }

    public final long nextLong() {
        return (long) next() << Integer.SIZE | Integer.toUnsignedLong(next());
    }

    public final float nextFloat() {
        if (limit - at < Float.BYTES) {
            refill();
        }
        at += Float.BYTES;
        return (float) Packer.FLOATS.get(bytes, at - Float.BYTES);
    }

    public final int[] nextArray() {
        int[] numbers = new int[next()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = next();
        }
        return numbers;
    }

    public final String nextWord() {
        byte[] utf8 = new byte[next()];
        for (int i = 0; i < utf8.length; i++) {
            utf8[i] = (byte) next();
        }
        return new String(utf8, UTF_8);
    }

    /** Fetches further bytes, if they are not all in memory. */
    protected void refill() {}
}
