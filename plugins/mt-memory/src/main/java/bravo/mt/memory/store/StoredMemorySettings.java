package bravo.mt.memory.store;

import bravo.mt.api.store.StoredFormat;
import bravo.mt.api.store.StoredInput;
import bravo.mt.memory.classes.EquivalenceClasses;
import java.io.IOException;
import java.nio.file.Path;

/**
 * What is fixed when a memory is created, and whether it has been changed since.
 *
 * @param trained the number of training pairs
 * @param segments the number of segments that they were stored in
 * @param history tells a memory that never had a log from one that has lost it
 */
record StoredMemorySettings(
        int trained, int segments, int mergeAfter, int segmentWords, EquivalenceClasses classes, History history) {
    static final String FILE = "settings";
    private static final StoredFormat FORMAT = new StoredFormat("memory-settings", 2, 1);

    /** Whether the memory has a log. */
    enum History {
        UNCHANGED,
        LOGGED,
        /** Version 1 of the file does not say. */
        UNKNOWN
    }

    static StoredMemorySettings read(Path folder) throws IOException {
        return FORMAT.read(
                folder.resolve(FILE),
                in -> new StoredMemorySettings(
                        in.readInt(),
                        in.readInt(),
                        in.readInt(),
                        in.readInt(),
                        EquivalenceClasses.read(in),
                        readHistory(in)));
    }

    StoredMemorySettings logged() {
        return new StoredMemorySettings(trained, segments, mergeAfter, segmentWords, classes, History.LOGGED);
    }

    void write(Path folder) throws IOException {
        FORMAT.writeDurably(folder.resolve(FILE), out -> {
            out.writeInt(trained);
            out.writeInt(segments);
            out.writeInt(mergeAfter);
            out.writeInt(segmentWords);
            classes.write(out);
            out.writeInt(history == History.LOGGED ? 1 : 0);
        });
    }

    private static History readHistory(StoredInput in) throws IOException {
        if (in.version() == 1) {
            return History.UNKNOWN;
        }
        return in.readInt() == 1 ? History.LOGGED : History.UNCHANGED;
    }
}
