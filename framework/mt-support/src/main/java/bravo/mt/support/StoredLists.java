package bravo.mt.support;

import bravo.mt.api.store.StoredFormat;
import bravo.mt.api.store.StoredInput;
import bravo.mt.api.store.StoredOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Writes and reads a list in a stored file: its length, and then its items. */
public final class StoredLists {
    private StoredLists() {}

    /** Writes one item. */
    public interface Writer<T> {
        void write(T item, StoredOutput out) throws IOException;
    }

    public static <T> void write(List<T> items, StoredOutput out, Writer<T> writer) throws IOException {
        out.writeInt(items.size());
        for (T item : items) {
            writer.write(item, out);
        }
    }

    public static <T> List<T> read(StoredInput in, StoredFormat.Parser<T> parser) throws IOException {
        List<T> items = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            items.add(parser.read(in));
        }
        return items;
    }
}
