package bravo.mt.config.step;

import bravo.mt.api.store.StoredFileErrors;
import bravo.mt.api.store.StoredFormat;
import bravo.mt.support.StoredLists;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.CRC32C;

/**
 * The name and checksum of each file in a folder, for files that may have no checksum of their own or that are copied
 * without being opened: a step's result, and a model's glossaries.
 */
public final class FileManifest {
    private static final StoredFormat FORMAT = new StoredFormat("inventory", 1);

    private FileManifest() {}

    /** Lists a folder in a file. Hidden files are the file system's own, and may not travel with the rest. */
    public static void take(Path folder, Path inventory) throws IOException {
        try (Stream<Path> tree = Files.walk(folder)) {
            List<Path> files = tree.filter(Files::isRegularFile)
                    .filter(file -> !file.getFileName().toString().startsWith("."))
                    .sorted()
                    .toList();
            FORMAT.write(
                    inventory,
                    out -> StoredLists.write(files, out, (file, to) -> {
                        to.writeString(folder.relativize(file).toString().replace(File.separatorChar, '/'));
                        to.writeInt(checksum(file));
                    }));
        }
    }

    /** Refuses a folder in which a listed file is missing or changed. */
    public static void check(Path folder, Path inventory) throws IOException {
        for (Map.Entry<String, Integer> each : read(inventory)) {
            Path file = folder.resolve(each.getKey());
            if (!Files.isRegularFile(file)) {
                throw StoredFileErrors.missing(file);
            }
            if (checksum(file) != each.getValue()) {
                throw StoredFileErrors.corrupt(file, "it has changed since it was stored");
            }
        }
    }

    /** The names in a manifest. */
    public static List<String> names(Path inventory) throws IOException {
        return read(inventory).stream().map(Map.Entry::getKey).toList();
    }

    private static List<Map.Entry<String, Integer>> read(Path inventory) throws IOException {
        return FORMAT.read(inventory, in -> StoredLists.read(in, item -> Map.entry(item.readString(), item.readInt())));
    }

    private static int checksum(Path file) throws IOException {
        CRC32C checksum = new CRC32C();
        byte[] buffer = new byte[1 << 16];
        try (InputStream in = Files.newInputStream(file)) {
            for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                checksum.update(buffer, 0, read);
            }
        }
        return (int) checksum.getValue();
    }
}
