package bravo.mt.morphology;

import bravo.mt.api.store.MappedBits;
import bravo.mt.api.store.StoredInput;
import bravo.mt.api.store.StoredOutput;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;

/**
 * Rows of text, sorted by key and memory-mapped, so that opening a table costs nothing. A row is stored as its key and
 * its cells with tabs between them; no word holds a tab or a space.
 */
final class SortedTable {
    private static final int OFFSET_BITS = 40;
    private static final int USUAL_KEY_BYTES = 32;

    private final int size;
    private final MappedBits offsets;
    private final MappedBits bytes;

    SortedTable(StoredInput in) throws IOException {
        size = in.readInt();
        offsets = in.mapBits();
        bytes = in.mapBits();
    }

    static void write(Map<String, List<String>> rows, StoredOutput out) throws IOException {
        List<byte[]> lines = new ArrayList<>();
        new TreeMap<>(rows)
                .forEach((key, cells) ->
                        lines.add((key + "\t" + String.join("\t", cells)).getBytes(StandardCharsets.UTF_8)));
        out.writeInt(lines.size());
        out.writeBits((lines.size() + 1L) * OFFSET_BITS, bits -> {
            long offset = 0;
            for (byte[] line : lines) {
                bits.write(offset, OFFSET_BITS);
                offset += line.length;
            }
            bits.write(offset, OFFSET_BITS);
        });
        out.writeBits(lines.stream().mapToLong(line -> line.length).sum() * Byte.SIZE, bits -> {
            for (byte[] line : lines) {
                for (byte each : line) {
                    bits.write(Byte.toUnsignedInt(each), Byte.SIZE);
                }
            }
        });
    }

    /** The cells of a key's row; none if there is no such row. */
    List<String> get(String key) {
        int row = firstFrom(key);
        if (row == size || !key(row).equals(key)) {
            return List.of();
        }
        List<String> all = List.of(text(row).split("\t", -1));
        return all.subList(1, all.size());
    }

    /** The keys that start with a prefix, in order. */
    List<String> keys(String prefix) {
        return keys(prefix, row -> true);
    }

    /** Those of them whose row has one of some words anywhere in its text. */
    List<String> keysMentioning(String prefix, Collection<String> words) {
        return keys(prefix, row -> words.stream().anyMatch(text(row)::contains));
    }

    private List<String> keys(String prefix, IntPredicate wanted) {
        List<String> keys = new ArrayList<>();
        for (int row = firstFrom(prefix); row < size; row++) {
            String key = key(row);
            if (!key.startsWith(prefix)) {
                break;
            }
            if (wanted.test(row)) {
                keys.add(key);
            }
        }
        return keys;
    }

    private int firstFrom(String key) {
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (key(middle).compareTo(key) < 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private String key(int row) {
        long start = offset(row);
        long end = offset(row + 1);
        String head = text(start, Math.min(end, start + USUAL_KEY_BYTES));
        String text = head.indexOf('\t') < 0 ? text(start, end) : head;
        return text.substring(0, text.indexOf('\t'));
    }

    private String text(int row) {
        return text(offset(row), offset(row + 1));
    }

    private String text(long start, long end) {
        byte[] utf8 = new byte[(int) (end - start)];
        bytes.copy(start, utf8);
        return new String(utf8, StandardCharsets.UTF_8);
    }

    private long offset(int row) {
        return offsets.get((long) row * OFFSET_BITS, OFFSET_BITS);
    }
}
