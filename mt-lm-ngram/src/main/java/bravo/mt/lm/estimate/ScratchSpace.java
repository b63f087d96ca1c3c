package bravo.mt.lm.estimate;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The disk and the memory that one estimation works in. Closing it removes every file. */
public final class ScratchSpace implements Closeable {
    /** However small the memory budget, an array is processed in at most this many passes. */
    private static final int MOST_PASSES = 32;

    private final Path folder;
    private final long memory;
    private final List<ScratchFile> files = new ArrayList<>();

    /** Keeps its files in a folder, and arrays of about {@code memory} bytes in all. */
    public ScratchSpace(Path folder, long memory) throws IOException {
        this.folder = Files.isDirectory(folder) ? folder : Files.createDirectories(folder);
        this.memory = memory;
    }

    long memory() {
        return memory;
    }

    ScratchFile newFile() throws IOException {
        ScratchFile file = new ScratchFile(folder);
        files.add(file);
        return file;
    }

    /** How many of an array's four-byte values to hold in one pass: as many as fit in half of the memory. */
    int valuesPerPass(int numbers) {
        return (int) Math.min(numbers, Math.max(memory / 2 / Integer.BYTES, numbers / MOST_PASSES + 1));
    }

    /** How many threads fit in the other half of the memory; at least 1. */
    int threads(int wanted, long bytesEach) {
        return (int) Math.max(1, Math.min(wanted, memory / 2 / bytesEach));
    }

    @Override
    public void close() throws IOException {
        for (ScratchFile file : files) {
            file.close();
        }
    }
}
