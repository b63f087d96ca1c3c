package bravo.mt.spark;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/**
 * A file or folder that a task needs on the executors. It is broadcast in pieces, which Spark keeps on disk if need be
 * and passes from one executor to the next. The pieces are a copy, so a task can be run again after the original has
 * changed.
 *
 * @param origin its path on the driver's machine
 * @param entries its files and folders; none if Spark runs in this process, or the path does not exist
 */
record BroadcastFile(String origin, List<Entry> entries) implements Serializable {
    private static final int PIECE = 8 << 20;

    record Entry(String name, boolean folder, List<Broadcast<byte[]>> pieces) implements Serializable {}

    static List<BroadcastFile> of(List<Path> paths, JavaSparkContext spark) throws IOException {
        List<BroadcastFile> broadcasts = new ArrayList<>();
        for (Path path : paths) {
            broadcasts.add(of(path, spark));
        }
        return broadcasts;
    }

    private static BroadcastFile of(Path given, JavaSparkContext spark) throws IOException {
        Path path = given.toAbsolutePath().normalize();
        List<Entry> entries = new ArrayList<>();
        if (!spark.isLocal() && Files.exists(path)) {
            try (Stream<Path> files = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
                for (Path file : files.toList()) {
                    String name =
                            requireNonNull(path.getParent()).relativize(file).toString();
                    boolean folder = Files.isDirectory(file);
                    entries.add(new Entry(name, folder, folder ? List.of() : piecesOf(file, spark)));
                }
            }
        }
        return new BroadcastFile(path.toString(), entries);
    }

    private static List<Broadcast<byte[]>> piecesOf(Path file, JavaSparkContext spark) throws IOException {
        List<Broadcast<byte[]>> pieces = new ArrayList<>();
        try (InputStream in = Files.newInputStream(file)) {
            for (byte[] piece = in.readNBytes(PIECE); piece.length > 0; piece = in.readNBytes(PIECE)) {
                pieces.add(spark.broadcast(piece));
            }
        }
        return pieces;
    }

    Stream<Broadcast<byte[]>> pieces() {
        return entries.stream().flatMap(entry -> entry.pieces().stream());
    }

    /** Puts each file or folder, under its own name, in a new folder within the one given. */
    static List<Path> writeUnder(List<BroadcastFile> broadcasts, Path within) throws IOException {
        List<Path> paths = new ArrayList<>();
        for (BroadcastFile each : broadcasts) {
            paths.add(each.writeUnder(within));
        }
        return paths;
    }

    private Path writeUnder(Path within) throws IOException {
        if (entries.isEmpty()) {
            return Path.of(origin);
        }
        Path place = Files.createTempDirectory(within, "");
        for (Entry entry : entries) {
            if (entry.folder()) {
                Files.createDirectories(place.resolve(entry.name()));
                continue;
            }
            try (OutputStream out = Files.newOutputStream(place.resolve(entry.name()))) {
                for (Broadcast<byte[]> piece : entry.pieces()) {
                    out.write(piece.value());
                }
            }
        }
        return place.resolve(entries.get(0).name());
    }
}
