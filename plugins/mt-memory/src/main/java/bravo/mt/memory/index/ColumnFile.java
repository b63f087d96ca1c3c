package bravo.mt.memory.index;

import bravo.mt.api.store.MappedBits;
import bravo.mt.api.store.StoredFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A segment's file: the number of columns, the size and width of each, a checksum of those, and the columns. */
final class ColumnFile {
    private static final StoredFormat FORMAT = new StoredFormat("memory-segment", 1);
    private static final int MOST_COLUMNS = 256;

    private ColumnFile() {}

    static void write(Path file, List<int[]> columns) throws IOException {
        int[] shapes = new int[2 * columns.size()];
        for (int i = 0; i < columns.size(); i++) {
            shapes[2 * i] = columns.get(i).length;
            shapes[2 * i + 1] =
                    MappedBits.widthOf(Arrays.stream(columns.get(i)).max().orElse(0));
        }
        FORMAT.write(file, out -> {
            out.writeInts(shapes);
            out.writeLong(MappedColumn.checksum(shapes, 0, shapes.length));
            out.writeBits(storedBits(shapes), bits -> {
                for (int i = 0; i < columns.size(); i++) {
                    MappedColumn.write(columns.get(i), shapes[2 * i + 1], bits);
                }
            });
        });
    }

    static List<IntColumn> map(Path file) throws IOException {
        return FORMAT.readUnchecked(file, in -> {
            int count = in.readInt();
            if (count < 0 || count > 2 * MOST_COLUMNS) {
                throw MappedColumn.corrupt(file);
            }
            int[] shapes = new int[count];
            for (int i = 0; i < count; i++) {
                shapes[i] = in.readInt();
            }
            if (in.readLong() != MappedColumn.checksum(shapes, 0, count)) {
                throw MappedColumn.corrupt(file);
            }
            MappedBits bits = in.mapBits();
            if (bits.length() != storedBits(shapes)) {
                throw MappedColumn.corrupt(file);
            }
            List<IntColumn> columns = new ArrayList<>();
            long start = 0;
            for (int i = 0; i < count; i += 2) {
                columns.add(new MappedColumn(file, bits, start, shapes[i], shapes[i + 1]));
                start += MappedColumn.storedBits(shapes[i], shapes[i + 1]);
            }
            return columns;
        });
    }

    private static long storedBits(int[] shapes) {
        long bits = 0;
        for (int i = 0; i < shapes.length; i += 2) {
            bits += MappedColumn.storedBits(shapes[i], shapes[i + 1]);
        }
        return bits;
    }
}
