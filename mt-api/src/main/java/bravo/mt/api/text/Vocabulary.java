package bravo.mt.api.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * Numbers words from 1 in the order in which they are added. Id 0 stands for every other word and has no spelling, so
 * that {@code <unk>} in a text is a word like any other. Safe for many threads while nobody adds.
 */
public final class Vocabulary {
    /** The id of every word that was never added. */
    public static final int UNKNOWN = 0;

    /** The UTF-8 of word {@code id} is {@code bytes[starts[id]..starts[id + 1])}. */
    private byte[] bytes = new byte[256];

    private int[] starts = new int[16];
    /** Open addressing; a slot holds a word's hash in its upper half and its id in the lower, or 0. */
    private long[] slots = new long[32];

    private int size = 1;

    /** Starts with the unknown word alone. */
    public Vocabulary() {}

    /** The number of ids, {@link #UNKNOWN} included. */
    public int size() {
        return size;
    }

    /** The word's id, or {@link #UNKNOWN}. */
    public int id(String word) {
        byte[] utf8 = word.getBytes(UTF_8);
        return id(utf8, 0, utf8.length);
    }

    /** The id of the word spelled {@code utf8[from..to)}, or {@link #UNKNOWN}. */
    public int id(byte[] utf8, int from, int to) {
        return (int) slots[find(hash(utf8, from, to), utf8, from, to)];
    }

    /** The ids of the words, with {@link #UNKNOWN} for those never added. */
    public int[] ids(List<String> words) {
        int[] ids = new int[words.size()];
        Arrays.setAll(ids, i -> id(words.get(i)));
        return ids;
    }

    /** The word's id, new if need be. */
    public int add(String word) {
        byte[] utf8 = word.getBytes(UTF_8);
        return add(utf8, 0, utf8.length);
    }

    /** The id of the word spelled {@code utf8[from..to)}, new if need be. */
    public int add(byte[] utf8, int from, int to) {
        int hash = hash(utf8, from, to);
        int slot = find(hash, utf8, from, to);
        if (slots[slot] != 0) {
            return (int) slots[slot];
        }
        append(utf8, from, to);
        slots[slot] = (long) hash << 32 | size;
        if (++size * 2 > slots.length) {
            rehash();
        }
        return size - 1;
    }

    /** The word with this id; {@code <unk>} is shown for {@link #UNKNOWN}. */
    public String word(int id) {
        Objects.checkIndex(id, size);
        return id == UNKNOWN ? "<unk>" : new String(bytes, starts[id], starts[id + 1] - starts[id], UTF_8);
    }

    private int find(int hash, byte[] utf8, int from, int to) {
        int mask = slots.length - 1;
        for (int slot = hash & mask; ; slot = (slot + 1) & mask) {
            long entry = slots[slot];
            if (entry == 0 || ((int) (entry >>> 32) == hash && spells((int) entry, utf8, from, to))) {
                return slot;
            }
        }
    }

    private boolean spells(int id, byte[] utf8, int from, int to) {
        return Arrays.equals(bytes, starts[id], starts[id + 1], utf8, from, to);
    }

    private void append(byte[] utf8, int from, int to) {
        int end = starts[size] + to - from;
        if (end > bytes.length) {
            bytes = Arrays.copyOf(bytes, end + end / 2);
        }
        if (size + 2 > starts.length) {
            starts = Arrays.copyOf(starts, size * 2);
        }
        System.arraycopy(utf8, from, bytes, starts[size], to - from);
        starts[size + 1] = end;
    }

    private void rehash() {
        long[] old = slots;
        slots = new long[old.length * 2];
        int mask = slots.length - 1;
        for (long entry : old) {
            if (entry != 0) {
                int slot = (int) (entry >>> 32) & mask;
                while (slots[slot] != 0) {
                    slot = (slot + 1) & mask;
                }
                slots[slot] = entry;
            }
        }
    }

    private static int hash(byte[] utf8, int from, int to) {
        int hash = 0x811c9dc5;
        for (int i = from; i < to; i++) {
            hash = (hash ^ utf8[i]) * 0x01000193;
        }
        return hash ^ hash >>> 15;
    }
}
