package bravo.mt.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import bravo.mt.api.BadInputException;
import bravo.mt.internal.FileReplacement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;

/**
 * Writes files and folders under a temporary name and then moves them, so that none is ever seen half written.
 * What takes the place of a file or folder gets its permissions.
 */
public final class AtomicFiles {
    private static final String REPLACED = ".replaced-";

    private AtomicFiles() {}

    /** Fills the file or folder that it is given. */
    public interface Filler {
        void fill(Path temporary) throws IOException;
    }

    /** Writes a text file in UTF-8. */
    public static void writeString(Path file, CharSequence text) throws IOException {
        writeFile(file, temporary -> Files.write(temporary, text.toString().getBytes(UTF_8)));
    }

    /** Writes a file. If that fails, an older file of the name stays whole. */
    public static void writeFile(Path file, Filler filler) throws IOException {
        FileReplacement.writeFile(file, filler::fill);
    }

    /**
     * Replaces some files of a folder so that no new one ever stands beside an old one. The filler writes them into a
     * scratch folder, and any that it leaves out is removed. The first name is the last to go and the first to arrive.
     */
    public static void writeTogether(Path folder, List<String> names, Filler filler) throws IOException {
        Path first = folder.resolve(names.get(0));
        try (TemporaryPath partial = TemporaryPath.at(scratchFor(first))) {
            Path scratch = Files.createDirectory(partial.path());
            FileReplacement.fill(first, scratch, filler::fill);
            List<String> written = names.stream()
                    .filter(name -> Files.exists(scratch.resolve(name)))
                    .toList();
            for (String name : written) {
                FileReplacement.keepPermissions(folder.resolve(name), scratch.resolve(name));
            }
            partial.whileWhole(() -> {
                for (int index = names.size() - 1; index >= 0; index--) {
                    Files.deleteIfExists(folder.resolve(names.get(index)));
                }
                for (String name : written) {
                    Files.move(scratch.resolve(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
                }
            });
        }
    }

    /** Writes a folder. An older folder of the name is removed only once the new one is on the disk in its place. */
    public static void writeFolder(Path folder, Filler filler) throws IOException {
        if (recover(folder)) {
            // The caller has taken the place for empty, and so would keep nothing of the folder that is back.
            throw new BadInputException(
                    folder + " was left aside by a killed command, and is now back; run this again");
        }
        Path temporary = FileReplacement.temporaryFor(folder);
        try (TemporaryPath partial = TemporaryPath.at(temporary)) {
            FileReplacement.fill(folder, Files.createDirectory(temporary), filler::fill);
            partial.whileWhole(() -> {
                if (Files.exists(folder)) {
                    swap(temporary, folder);
                } else {
                    Files.move(temporary, folder, StandardCopyOption.ATOMIC_MOVE);
                }
            });
        }
    }

    /**
     * Puts back a folder that a process had moved aside when it was killed. No system swaps two folders portably, so
     * for an instant {@link #writeFolder} leaves none under the name.
     *
     * @return whether there was one
     */
    public static boolean recover(Path folder) throws IOException {
        if (Files.notExists(folder, LinkOption.NOFOLLOW_LINKS) && Files.isDirectory(FileReplacement.parentOf(folder))) {
            List<Path> aside = FileReplacement.abandoned(folder, REPLACED);
            if (aside.size() == 1) {
                Files.move(aside.get(0), folder, StandardCopyOption.ATOMIC_MOVE);
                return true;
            }
        }
        return false;
    }

    /** Returns once a file's bytes, or a folder's names, would survive a power cut. */
    public static void sync(Path path) throws IOException {
        FileReplacement.sync(path);
    }

    /** Removes a file, or a folder with all that is in it, if it exists. Links are not followed. */
    public static void delete(Path path) throws IOException {
        FileReplacement.delete(path);
    }

    /** Lends an empty folder beside a path, and so on its disk, for as long as some work takes. */
    public static void withScratchFolder(Path beside, Filler work) throws IOException {
        try (TemporaryPath lent = TemporaryPath.at(scratchFor(beside))) {
            FileReplacement.fill(beside, Files.createDirectory(lent.path()), work::fill);
        }
    }

    /** Makes two folders change places. The old one is whole for as long as it has the name that says so. */
    private static void swap(Path fresh, Path folder) throws IOException {
        try (Stream<Path> tree = Files.walk(fresh)) {
            for (Path each : tree.toList()) {
                if (!Files.isSymbolicLink(each) && Files.isReadable(each) && !FileReplacement.isSpecial(each)) {
                    sync(each);
                    FileReplacement.keepPermissions(folder.resolve(fresh.relativize(each)), each);
                }
            }
        }
        Path old = FileReplacement.ownName(folder, REPLACED);
        delete(old);
        Files.move(folder, old, StandardCopyOption.ATOMIC_MOVE);
        try {
            Files.move(fresh, folder, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            Files.move(old, folder, StandardCopyOption.ATOMIC_MOVE);
            throw e;
        }
        Files.move(old, fresh, StandardCopyOption.ATOMIC_MOVE);
        sync(FileReplacement.parentOf(folder));
    }

    private static Path scratchFor(Path beside) throws IOException {
        return FileReplacement.temporaryFor(beside.resolveSibling(beside.getFileName() + ".scratch"));
    }
}
