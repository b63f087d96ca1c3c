package bravo.mt.example.store;

import bravo.mt.example.classes.EquivalenceClasses;
import bravo.mt.support.StoredFormat;
import java.io.IOException;
import java.nio.file.Path;

/**
 * What is fixed when a memory is created.
 *
 * @param trained the number of training pairs
 * @param segments the number of segments that they were stored in
 */
record Settings(int trained, int segments, int mergeAfter, int segmentWords, EquivalenceClasses classes) {
    static final String FILE = "settings";
    private static final StoredFormat FORMAT = new StoredFormat("memory-settings", 1);

    static Settings read(Path folder) throws IOException {
        return FORMAT.read(
                folder.resolve(FILE),
                in -> new Settings(
                        in.readInt(), in.readInt(), in.readInt(), in.readInt(), EquivalenceClasses.read(in)));
    }

    void write(Path folder) throws IOException {
        FORMAT.write(folder.resolve(FILE), out -> {
            out.writeInt(trained);
            out.writeInt(segments);
            out.writeInt(mergeAfter);
            out.writeInt(segmentWords);
            classes.write(out);
        });
    }
}
