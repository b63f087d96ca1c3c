package bravo.mt.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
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

/** Writes one file under a temporary name and then moves it into place, with the old file's permissions. */
public final class FileReplacement {
    private static final String PARTIAL = ".partial-";

    /** Java tells a full disk from other failures only by the system's words. */
    private static final Pattern NO_ROOM = Pattern.compile(
            "No space left on device|File too large|Dis[ck] quota exceeded|not enough space on the disk");

    private FileReplacement() {}

    /** Work on a file or folder. */
    public interface PathAction {
        void run(Path path) throws IOException;
    }

    /** Writes a file. If that fails, an older file of the name stays whole. */
    public static void writeFile(Path file, PathAction filler) throws IOException {
        Path temporary = temporaryFor(file);
        try (DeleteOnExit partial = DeleteOnExit.of(temporary)) {
            fill(file, temporary, filler);
            keepPermissions(file, temporary);
            partial.unlessDeleted(written -> Files.move(written, file, StandardCopyOption.ATOMIC_MOVE));
        }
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

    /** Runs a filler, and reports a full disk under the final name instead of the temporary one. */
    public static void fill(Path path, Path temporary, PathAction filler) throws IOException {
        try {
            filler.run(temporary);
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

    /** Whether a path is missing, or is a device, pipe or socket. */
    public static boolean isSpecial(Path path) {
        return !Files.isRegularFile(path) && !Files.isDirectory(path);
    }

    /** Gives a new file or folder the permissions and group of the one that it replaces. */
    public static void keepPermissions(Path old, Path fresh) throws IOException {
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

    /** A free name beside a path. What killed processes left under such names is removed. */
    public static Path temporaryFor(Path path) throws IOException {
        if (!Files.isDirectory(parentOf(path))) {
            Files.createDirectories(parentOf(path));
        }
        for (Path left : abandoned(path, PARTIAL)) {
            delete(left);
        }
        return ownName(path, PARTIAL);
    }

    /** The hidden name {@code .<name><role><process id>} beside a path. */
    public static Path ownName(Path path, String role) {
        return parentOf(path)
                .resolve(prefix(path, role) + ProcessHandle.current().pid());
    }

    /** What processes that have ended left beside a path under their {@link #ownName}. */
    public static List<Path> abandoned(Path path, String role) throws IOException {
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

    public static Path parentOf(Path path) {
        return Objects.requireNonNull(path.toAbsolutePath().getParent());
    }
}
