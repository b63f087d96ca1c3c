package bravo.mt.lm.shard;

import static java.nio.charset.StandardCharsets.UTF_8;

import it.unimi.dsi.fastutil.bytes.ByteArrays;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Packs numbers into bytes, for an {@link Unpacker}. An int takes a byte for every seven bits that it needs. */
public class Packer {
    static final VarHandle FLOATS = MethodHandles.byteArrayViewVarHandle(float[].class, ByteOrder.LITTLE_ENDIAN);
    static final int LONGEST_NUMBER = 5;

    protected byte[] bytes = new byte[256];
    protected int size;

    /** Adds a number, which counts as unsigned. */
    public final void add(int number) {
        makeRoom(LONGEST_NUMBER);
        int rest = number;
        for (; rest >>> 7 != 0; rest >>>= 7) {
            bytes[size++] = (byte) (rest | 0x80);
        }
        bytes[size++] = (byte) rest;
    }

    public final void addLong(long number) {
        add((int) (number >>> Integer.SIZE));
        add((int) number);
    }

    public final void addFloat(float number) {
        makeRoom(Float.BYTES);
        FLOATS.set(bytes, size, number);
        size += Float.BYTES;
    }

    /** Adds an array with its length. */
    public final void addAll(int[] numbers) {
        add(numbers.length);
        for (int number : numbers) {
            add(number);
        }
    }

    public final void addWord(String word) {
        byte[] utf8 = word.getBytes(UTF_8);
        add(utf8.length);
        for (byte each : utf8) {
            add(Byte.toUnsignedInt(each));
        }
    }

    /** The number of bytes held. */
    public final int size() {
        return size;
    }

    /** Gives the bytes away, and starts anew. */
    public final byte[] take() {
        byte[] block = Arrays.copyOf(bytes, size);
        size = 0;
        return block;
    }

    private void makeRoom(int more) {
        if (bytes.length - size < more) {
            bytes = ByteArrays.grow(bytes, size + more);
        }
    }
}
