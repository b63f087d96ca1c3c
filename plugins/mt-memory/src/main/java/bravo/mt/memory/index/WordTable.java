package bravo.mt.memory.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import bravo.mt.api.text.Vocabulary;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A {@link Vocabulary} in columns, which answers without being loaded: spellings, their starts, and a hash table. */
final class WordTable {
    private static final int CACHED = 1 << 14;

    private final IntColumn bytes;
    private final IntColumn starts;
    private final IntColumn slots;
    /** A cache of the lowest ids' words, which include most frequent ones. A race only decodes a word twice. */
    private @Nullable String[] spelled = new String[0];

    WordTable(Iterator<IntColumn> columns) {
        bytes = columns.next();
        starts = columns.next();
        slots = columns.next();
    }

    static void store(Vocabulary words, List<int[]> columns) {
        IntArrayList bytes = new IntArrayList();
        int[] starts = new int[words.size() + 1];
        int[] slots = new int[HashCommon.nextPowerOfTwo(2 * words.size())];
        for (int id = 1; id < words.size(); id++) {
            String word = words.word(id);
            for (byte each : word.getBytes(UTF_8)) {
                bytes.add(Byte.toUnsignedInt(each));
            }
            starts[id + 1] = bytes.size();
            int slot = HashCommon.mix(word.hashCode());
            while (slots[slot & (slots.length - 1)] != 0) {
                slot++;
            }
            slots[slot & (slots.length - 1)] = id;
        }
        columns.addAll(List.of(bytes.toIntArray(), starts, slots));
    }

    int size() {
        return starts.size() - 1;
    }

    /** A word's id, or {@link Vocabulary#UNKNOWN}. */
    int id(String word) {
        for (int slot = HashCommon.mix(word.hashCode()); ; slot++) {
            int id = slots.get(slot & (slots.size() - 1));
            if (id == Vocabulary.UNKNOWN || word(id).equals(word)) {
                return id;
            }
        }
    }

    String word(int id) {
        if (id >= CACHED) {
            return decode(id);
        }
        @Nullable String[] cache = spelled;
        if (cache.length == 0) {
            cache = new String[Math.min(CACHED, size())];
            spelled = cache;
        }
        String word = cache[id];
        if (word == null) {
            word = decode(id);
            cache[id] = word;
        }
        return word;
    }

    private String decode(int id) {
        int start = starts.get(id);
        byte[] utf8 = new byte[starts.get(id + 1) - start];
        for (int i = 0; i < utf8.length; i++) {
            utf8[i] = (byte) bytes.get(start + i);
        }
        return new String(utf8, UTF_8);
    }
}
