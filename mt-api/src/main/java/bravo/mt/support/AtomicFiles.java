package bravo.mt.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.Stream;

/** Writes files and folders under a temporary name and then moves them, so that none is ever seen half written. */
public final class AtomicFiles {
    private static final String PARTIAL = ".partial-";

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
        try {
            filler.fill(temporary);
            Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    /** Writes a folder. An older folder of the name is removed only once the new one is in its place. */
    public static void writeFolder(Path folder, Filler filler) throws IOException {
        Path temporary = temporaryFor(folder);
        Path old = temporary.resolveSibling(temporary.getFileName() + "-old");
        try {
            filler.fill(Files.createDirectory(temporary));
            if (Files.exists(folder)) {
                Files.move(folder, old, StandardCopyOption.ATOMIC_MOVE);
            }
            Files.move(temporary, folder, StandardCopyOption.ATOMIC_MOVE);
            delete(old);
        } finally {
            delete(temporary);
        }
    }

    /** Lends an empty folder beside a path, and so on its disk, for as long as some work takes. */
    public static void withScratchFolder(Path beside, Filler work) throws IOException {
        Path scratch = temporaryFor(beside.resolveSibling(beside.getFileName() + ".scratch"));
        try {
            work.fill(Files.createDirectory(scratch));
        } finally {
            delete(scratch);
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

    /** A name beside the path that holds this process's id; what killed processes left under such names is removed. */
    private static Path temporaryFor(Path path) throws IOException {
        Path folder = Objects.requireNonNull(path.toAbsolutePath().getParent());
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        String prefix = "." + path.getFileName() + PARTIAL;
        try (Stream<Path> siblings = Files.list(folder)) {
            for (Path sibling : siblings.toList()) {
                String name = sibling.getFileName().toString();
                if (name.startsWith(prefix) && abandoned(name.substring(prefix.length()))) {
                    delete(sibling);
                }
            }
        }
        return folder.resolve(prefix + ProcessHandle.current().pid());
    }

    private static boolean abandoned(String owner) {
        if (!owner.matches("[0-9]{1,18}")) {
            return false;
        }
        long id = Long.parseLong(owner);
        return id == ProcessHandle.current().pid() || ProcessHandle.of(id).isEmpty();
    }
}
