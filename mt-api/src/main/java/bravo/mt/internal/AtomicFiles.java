package bravo.mt.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import bravo.mt.api.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes files and folders under a temporary name and then moves them, so that none is ever seen half written.
 * What takes the place of a file or folder gets its permissions.
 */
public final class AtomicFiles {
    private static final String PARTIAL = ".partial-";
    private static final String REPLACED = ".replaced-";

    /** Java tells a full disk from other failures only by the system's words. */
    private static final Pattern NO_ROOM = Pattern.compile(
            "No space left on device|File too large|Dis[ck] quota exceeded|not enough space on the disk");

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
        Path temporary = temporaryFor(file);
        try (TemporaryPath partial = TemporaryPath.at(temporary)) {
            fill(file, temporary, filler);
            keepPermissions(file, temporary);
            partial.whileWhole(() -> Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE));
        }
    }

    /**
     * Replaces some files of a folder so that no new one ever stands beside an old one. The filler writes them into a
     * scratch folder, and any that it leaves out is removed. The first name is the last to go and the first to arrive.
     */
    public static void writeTogether(Path folder, List<String> names, Filler filler) throws IOException {
        Path first = folder.resolve(names.get(0));
        try (TemporaryPath partial = TemporaryPath.at(scratchFor(first))) {
            Path scratch = Files.createDirectory(partial.path());
            fill(first, scratch, filler);
            List<String> written = names.stream()
                    .filter(name -> Files.exists(scratch.resolve(name)))
                    .toList();
            for (String name : written) {
                keepPermissions(folder.resolve(name), scratch.resolve(name));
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
        Path temporary = temporaryFor(folder);
        try (TemporaryPath partial = TemporaryPath.at(temporary)) {
            fill(folder, Files.createDirectory(temporary), filler);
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
        if (Files.notExists(folder, LinkOption.NOFOLLOW_LINKS) && Files.isDirectory(parentOf(folder))) {
            List<Path> aside = abandoned(folder, REPLACED);
            if (aside.size() == 1) {
                Files.move(aside.get(0), folder, StandardCopyOption.ATOMIC_MOVE);
                return true;
            }
        }
        return false;
    }

    /** Returns once a file's bytes, or a folder's names, would survive a power cut. */
    public static void sync(Path path) throws IOException {
        // Only POSIX lets a folder be opened, and only POSIX needs it; the others sync only what is open for writing.
        boolean posix = path.getFileSystem().supportedFileAttributeViews().contains("posix");
        if (posix || (Files.isRegularFile(path) && Files.isWritable(path))) {
            try (FileChannel channel =
                    FileChannel.open(path, posix ? StandardOpenOption.READ : StandardOpenOption.WRITE)) {
                channel.force(true);
            }
        }
    }

    /** Lends an empty folder beside a path, and so on its disk, for as long as some work takes. */
    public static void withScratchFolder(Path beside, Filler work) throws IOException {
        try (TemporaryPath lent = TemporaryPath.at(scratchFor(beside))) {
            fill(beside, Files.createDirectory(lent.path()), work);
        }
    }

    /** Removes a file, or a folder with all that is in it, if it exists. Links are not followed. */
    public static void delete(Path path) throws IOException {
        if (Files.exists(path)) {
            try (Stream<Path> tree = Files.walk(path)) {
                for (Path each : tree.sorted(Comparator.reverseOrder()).toList()) {
                    Files.deleteIfExists(each);
                }
            }
        }
    }

    /** A full disk is reported under the name that the user knows. */
    private static void fill(Path path, Path temporary, Filler filler) throws IOException {
        try {
            filler.fill(temporary);
        } catch (IOException | UncheckedIOException e) {
            Throwable cause = e instanceof UncheckedIOException ? e.getCause() : e;
            // The message of a FileSystemException holds a path, which may be any words.
            Matcher reason = NO_ROOM.matcher(
                    String.valueOf(cause instanceof FileSystemException named ? named.getReason() : e.getMessage()));
            if (reason.find()) {
                throw (IOException) new FileSystemException(path.toString(), null, reason.group()).initCause(e);
            }
            throw e;
        }
    }

    private static boolean isSpecial(Path path) {
        return !Files.isRegularFile(path) && !Files.isDirectory(path);
    }

    private static void keepPermissions(Path old, Path fresh) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(fresh, PosixFileAttributeView.class);
        if (view == null || isSpecial(old) || Files.isDirectory(old) != Files.isDirectory(fresh)) {
            return;
        }
        PosixFileAttributes wanted = Files.readAttributes(old, PosixFileAttributes.class);
        PosixFileAttributes given = view.readAttributes();
        if (!given.permissions().equals(wanted.permissions())) {
            view.setPermissions(wanted.permissions());
        }
        if (!given.group().equals(wanted.group())) {
            try {
                view.setGroup(wanted.group());
            } catch (FileSystemException e) {
                // Only a member may give a file to a group, and its rights must not pass to another group.
                view.setPermissions(wanted.permissions().stream()
                        .filter(permission -> !permission.name().startsWith("GROUP"))
                        .collect(Collectors.toSet()));
            }
        }
    }

    /** Makes two folders change places. The old one is whole for as long as it has the name that says so. */
    private static void swap(Path fresh, Path folder) throws IOException {
        try (Stream<Path> tree = Files.walk(fresh)) {
            for (Path each : tree.toList()) {
                if (!Files.isSymbolicLink(each) && Files.isReadable(each) && !isSpecial(each)) {
                    sync(each);
                    keepPermissions(folder.resolve(fresh.relativize(each)), each);
                }
            }
        }
        Path old = ownName(folder, REPLACED);
        delete(old);
        Files.move(folder, old, StandardCopyOption.ATOMIC_MOVE);
        try {
            Files.move(fresh, folder, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            Files.move(old, folder, StandardCopyOption.ATOMIC_MOVE);
            throw e;
        }
        Files.move(old, fresh, StandardCopyOption.ATOMIC_MOVE);
        sync(parentOf(folder));
    }

    /** A free name beside a path. What killed processes left under such names is removed. */
    private static Path temporaryFor(Path path) throws IOException {
        if (!Files.isDirectory(parentOf(path))) {
            Files.createDirectories(parentOf(path));
        }
        for (Path left : abandoned(path, PARTIAL)) {
            delete(left);
        }
        return ownName(path, PARTIAL);
    }

    private static Path scratchFor(Path beside) throws IOException {
        return temporaryFor(beside.resolveSibling(beside.getFileName() + ".scratch"));
    }

    private static Path ownName(Path path, String role) {
        return parentOf(path)
                .resolve(prefix(path, role) + ProcessHandle.current().pid());
    }

    private static List<Path> abandoned(Path path, String role) throws IOException {
        String prefix = prefix(path, role);
        try (Stream<Path> siblings = Files.list(parentOf(path))) {
            return siblings.filter(sibling -> {
                        String name = sibling.getFileName().toString();
                        return name.startsWith(prefix) && isGone(name.substring(prefix.length()));
                    })
                    .toList();
        }
    }

    /** This process's own id counts too, since in a container every run may get the same one. */
    private static boolean isGone(String owner) {
        if (!owner.matches("[0-9]{1,18}")) {
            return false;
        }
        long id = Long.parseLong(owner);
        return id == ProcessHandle.current().pid() || ProcessHandle.of(id).isEmpty();
    }

    private static String prefix(Path path, String role) {
        return "." + path.getFileName() + role;
    }

    private static Path parentOf(Path path) {
        return Objects.requireNonNull(path.toAbsolutePath().getParent());
    }
}
