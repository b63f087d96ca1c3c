package bravo.mt.spark;

import bravo.mt.api.BadInputException;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.net.ConnectException;
import java.net.URI;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Collectors;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.UnsupportedFileSystemException;
import org.jspecify.annotations.Nullable;

/** The files at addresses, reached through Hadoop's file systems with the driver's configuration. */
final class HadoopFiles implements Serializable {
    private static final long serialVersionUID = 1;

    private final HashMap<String, String> settings = new HashMap<>();
    private transient @Nullable Configuration configuration;

    /** Writes a file's content. */
    interface Filler {
        void fill(OutputStream out) throws IOException;
    }

    HadoopFiles(Configuration hadoop) {
        hadoop.forEach(entry -> settings.put(entry.getKey(), entry.getValue()));
    }

    Optional<FileStatus> status(String address) throws IOException {
        try {
            return Optional.of(systemOf(address).getFileStatus(pathOf(address)));
        } catch (FileNotFoundException e) {
            return Optional.empty();
        } catch (ConnectException e) {
            throw new BadInputException("the server of " + address + " does not answer; check the address", e);
        }
    }

    FileStatus require(String address) throws IOException {
        return status(address).orElseThrow(() -> new BadInputException(address + " does not exist; check the path"));
    }

    Optional<String> fingerprint(String address) throws IOException {
        Optional<FileStatus> found = status(address);
        if (found.isEmpty() || !found.get().isDirectory()) {
            return found.map(file -> file.getLen() + " " + file.getModificationTime());
        }
        // A folder's own time does not change when a file in it does.
        StringJoiner all = new StringJoiner(",", "[", "]");
        for (String name : names(address)) {
            all.add(name + " " + fingerprint(address + "/" + name).orElse(""));
        }
        return Optional.of(all.toString());
    }

    private SortedSet<String> names(String folder) throws IOException {
        return Arrays.stream(systemOf(folder).listStatus(pathOf(folder)))
                .map(child -> child.getPath().getName())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    InputStream open(String address) throws IOException {
        return systemOf(address).open(pathOf(address));
    }

    void delete(String address) throws IOException {
        systemOf(address).delete(pathOf(address), false);
    }

    /** Writes a file under a temporary name, and then moves it. */
    void write(String address, Filler filler) throws IOException {
        FileSystem system = systemOf(address);
        Path file = pathOf(address);
        Path partial = file.suffix(".partial-" + UUID.randomUUID());
        try {
            try (OutputStream out = system.create(partial)) {
                filler.fill(out);
            }
            system.delete(file, false);
            if (!system.rename(partial, file) && !system.exists(file)) {
                throw new IOException(partial + " cannot be renamed");
            }
        } finally {
            system.delete(partial, false);
        }
    }

    /**
     * Copies a file or folder. Files at {@code to} that {@code from} lacks are deleted only after the rest is copied.
     */
    void copy(String from, String to) throws IOException {
        if (require(from).isDirectory()) {
            systemOf(to).mkdirs(pathOf(to));
            Set<String> stale = names(to);
            for (String name : names(from)) {
                copy(from + "/" + name, to + "/" + name);
                stale.remove(name);
            }
            for (String name : stale) {
                systemOf(to).delete(pathOf(to + "/" + name), true);
            }
        } else {
            try (InputStream in = open(from)) {
                write(to, in::transferTo);
            }
        }
    }

    /** On an executor: the file itself if it is local, and else a copy that lasts as long as the Spark task. */
    java.nio.file.Path fetch(String address) throws IOException {
        URI uri = pathOf(address).toUri();
        if ("file".equals(uri.getScheme())) {
            java.nio.file.Path file = java.nio.file.Path.of(uri.getPath());
            if (!Files.exists(file)) {
                throw new BadInputException(address + " does not exist on an executor's machine; put it where all"
                        + " machines reach it, such as a shared folder or hdfs://");
            }
            return file;
        }
        java.nio.file.Path copy =
                ExecutorTempFiles.forTask().resolve(pathOf(address).getName());
        copy(address, copy.toString());
        return copy;
    }

    private static Path pathOf(String address) {
        return address.startsWith("/") ? new Path(new File(address).toURI()) : new Path(address);
    }

    private FileSystem systemOf(String address) throws IOException {
        try {
            FileSystem system = pathOf(address).getFileSystem(configuration());
            // Hadoop would leave a checksum file beside each local one.
            return system instanceof LocalFileSystem local ? local.getRaw() : system;
        } catch (UnsupportedFileSystemException | RuntimeException e) {
            throw new BadInputException(
                    address + " cannot be reached: " + e.getMessage()
                            + "; check the address, and that Spark has the jars of its file system",
                    e);
        }
    }

    private synchronized Configuration configuration() {
        if (configuration == null) {
            configuration = new Configuration(false);
            settings.forEach(configuration::set);
        }
        return configuration;
    }
}
