package bravo.mt.server.api;

import bravo.mt.translator.model.ModelFolder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A snapshot of the identity (inode), size and date of each file of a model. Comparing it with the disk shows whether
 * the model was replaced.
 *
 * @param watched the files, and the memory's folder, that adding and removing pairs does not change
 */
record ModelFiles(ModelFolder folder, Map<Path, Stamp> stamps, List<Path> watched) {
    /** The files of a memory with this prefix are mapped. Bravo adds and deletes them, but never changes one. */
    static final String SEGMENT = "segment-";

    record Stamp(@Nullable Object key, long size, FileTime modified) {
        /** Null for a file that is missing or cannot be reached. */
        static @Nullable Stamp of(Path file) {
            try {
                BasicFileAttributes found = Files.readAttributes(file, BasicFileAttributes.class);
                return found.isDirectory()
                        ? new Stamp(found.fileKey(), 0, FileTime.fromMillis(0))
                        : new Stamp(found.fileKey(), found.size(), found.lastModifiedTime());
            } catch (IOException e) {
                return null;
            }
        }
    }

    private ModelFiles(ModelFolder folder, Map<Path, Stamp> stamps) {
        this(
                folder,
                stamps,
                stamps.keySet().stream()
                        .filter(file -> isWatched(folder, file))
                        .sorted()
                        .toList());
    }

    static ModelFiles of(ModelFolder folder) throws IOException {
        return new ModelFiles(folder, stampsUnder(folder.path()));
    }

    /**
     * A snapshot for after pairs were added or removed: the memory's files are looked at again, and all others keep
     * their stamps.
     */
    ModelFiles afterMemoryChange() throws IOException {
        Map<Path, Stamp> now = stampsUnder(folder.memory());
        stamps.forEach((file, stamp) -> {
            if (!isInMemory(file) || (isSegment(file) && now.containsKey(file))) {
                now.put(file, stamp);
            }
        });
        return new ModelFiles(folder, now);
    }

    /** Whether a file has changed or gone in a way that no addition or removal of pairs explains. */
    boolean areReplaced() {
        return watched.stream().anyMatch(this::isReplaced);
    }

    boolean isUnchanged(Path file) {
        Stamp then = stamps.get(file);
        return then != null && then.equals(Stamp.of(file));
    }

    private boolean isReplaced(Path file) {
        Stamp now = Stamp.of(file);
        return now == null ? !isSegment(file) : !now.equals(stamps.get(file));
    }

    private static boolean isWatched(ModelFolder folder, Path file) {
        if (folder.holdsPairs(file)) {
            return file.equals(folder.memory()) || name(file).startsWith(SEGMENT);
        }
        return !name(file).startsWith(".") && !Files.isDirectory(file);
    }

    private boolean isInMemory(Path file) {
        return folder.holdsPairs(file) && !file.equals(folder.memory());
    }

    private boolean isSegment(Path file) {
        return isInMemory(file) && name(file).startsWith(SEGMENT);
    }

    static String name(Path file) {
        return String.valueOf(file.getFileName());
    }

    private static Map<Path, Stamp> stampsUnder(Path root) throws IOException {
        Map<Path, Stamp> stamps = new HashMap<>();
        try (Stream<Path> files = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
            files.forEach(file -> stamps.compute(file, (same, none) -> Stamp.of(file)));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        return stamps;
    }
}
