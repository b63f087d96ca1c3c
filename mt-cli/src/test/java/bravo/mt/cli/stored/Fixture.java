package bravo.mt.cli.stored;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An archive of files as a release stored them, and a text file of the result that they gave then. */
record Fixture(Kind kind, int number) {
    private static final Path ROOT =
            Path.of("src/test/resources/stored/fixtures").toAbsolutePath();

    static List<Fixture> all() {
        return Stream.of(Kind.values())
                .flatMap(kind -> IntStream.iterate(1, number -> number + 1)
                        .mapToObj(number -> new Fixture(kind, number))
                        .takeWhile(fixture -> Files.exists(fixture.archive())))
                .toList();
    }

    /** The formats of which some fixture has a file. */
    static Set<String> formats() throws IOException {
        Set<String> formats = new TreeSet<>();
        for (Fixture fixture : all()) {
            try (FileSystem zip = FileSystems.newFileSystem(fixture.archive())) {
                formats.addAll(Formats.under(zip.getPath("/")));
            }
        }
        return formats;
    }

    /** Makes a fixture of each kind, and keeps it if it is the first or has a format that no other has. */
    static void writeMissing(Path scratch) throws IOException {
        Files.createDirectories(ROOT);
        for (Kind kind : Kind.values()) {
            int older = (int) all().stream().filter(each -> each.kind == kind).count();
            Fixture fixture = new Fixture(kind, older + 1);
            Path made = scratch.resolve(fixture.name());
            kind.make(made);
            if (older == 0 || !formats().containsAll(Formats.under(made))) {
                List<String> result = kind.read(Folders.copy(made, scratch.resolve("read-" + kind)));
                Files.writeString(fixture.result(), String.join("\n", result) + "\n");
                try (FileSystem zip = FileSystems.newFileSystem(fixture.archive(), Map.of("create", true))) {
                    Folders.copy(made, zip.getPath("/"));
                }
            }
        }
    }

    String name() {
        return kind.name().toLowerCase(Locale.ROOT).replace('_', '-') + "-" + number;
    }

    Path unpack(Path folder) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(archive())) {
            return Folders.copy(zip.getPath("/"), folder);
        }
    }

    List<String> expected() throws IOException {
        return Files.readAllLines(result());
    }

    private Path archive() {
        return ROOT.resolve(name() + ".zip");
    }

    private Path result() {
        return ROOT.resolve(name() + ".txt");
    }
}
