package bravo.mt.cli.manual;

import bravo.mt.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The reader's own files, as docs/README.md lists them, made small from the bundled model-written samples. */
final class StandIns {
    private static final int MEMORY_PAIRS = 800;
    private static final int TRAINING_PAIRS = 300;
    private static final int TEST_PAIRS = 20;

    private StandIns() {}

    static void write(Path folder) throws IOException {
        copy(Page.ROOT.resolve("experiments"), folder.resolve("experiments"));
        for (String language : List.of("fr", "en")) {
            for (String set : List.of("train", "dev", "test")) {
                List<String> lines = sample(set, language, set.equals("train") ? TRAINING_PAIRS : TEST_PAIRS);
                write(folder.resolve(set + "." + language), lines);
                // The sample has no Spanish, so its French stands in.
                write(folder.resolve("DATA/tatoeba-es/" + set + "." + language.replace("fr", "es")), lines);
                List<String> tokenized = edited(lines, "([.,])", " $1");
                for (String name : List.of(set, set.equals("train") ? "train-100k" : "simple-" + set)) {
                    write(folder.resolve("DATA/hansard/" + name + "." + language), tokenized);
                }
            }
        }
        gzip(folder.resolve("DATA/hansard/train.fr"));
        gzip(folder.resolve("DATA/hansard/train.en"));
        write(folder.resolve("pairs.txt"), pairs(TRAINING_PAIRS, "%s ||| %s"));
        write(folder.resolve("sheet.csv"), pairs(TEST_PAIRS, "checked,\"%s\",\"%s\""));
        write(folder.resolve("ours.en"), edited(sample("test", "en", TEST_PAIRS), " the ", " a "));
        write(folder.resolve("theirs.en"), edited(sample("test", "en", TEST_PAIRS), " (the|a|is) ", " "));
        writeMemory(folder.resolve("memory.tmx"));
        Path documents = Page.ROOT.resolve("bench/samples");
        Files.copy(documents.resolve("page.html"), folder.resolve("page.html"));
        zip(documents.resolve("letter"), folder.resolve("lettre.docx"));
    }

    /** Copies a file, or the files under a folder. */
    static void copy(Path from, Path to) throws IOException {
        for (Path file : files(from)) {
            Path copy = to.resolve(from.relativize(file));
            Files.createDirectories(copy.getParent());
            Files.copy(file, copy);
        }
    }

    private static void writeMemory(Path file) throws IOException {
        String unit = "<tu><tuv xml:lang='fr'><seg>%s</seg></tuv><tuv xml:lang='en'><seg>%s</seg></tuv></tu>";
        String units = String.join("\n", pairs(MEMORY_PAIRS, unit));
        Files.writeString(file, "<tmx version='1.4'><header srclang='fr'/><body>\n" + units + "\n</body></tmx>\n");
    }

    private static List<String> pairs(int count, String format) throws IOException {
        List<String> source = sample("train", "fr", count);
        List<String> target = sample("train", "en", count);
        return IntStream.range(0, count)
                .mapToObj(i -> format.formatted(source.get(i), target.get(i)))
                .toList();
    }

    private static List<String> sample(String set, String language, int count) throws IOException {
        return Files.readAllLines(Cli.SAMPLE.resolve(set + "." + language)).subList(0, count);
    }

    private static List<String> edited(List<String> lines, String pattern, String replacement) {
        return lines.stream().map(line -> line.replaceAll(pattern, replacement)).toList();
    }

    private static void write(Path file, List<String> lines) throws IOException {
        Files.createDirectories(file.getParent());
        Files.write(file, lines);
    }

    private static void gzip(Path file) throws IOException {
        try (GZIPOutputStream gzip = new GZIPOutputStream(Files.newOutputStream(Path.of(file + ".gz")))) {
            Files.copy(file, gzip);
        }
        Files.delete(file);
    }

    private static void zip(Path folder, Path archive) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
            for (Path file : files(folder)) {
                zip.putNextEntry(new ZipEntry(folder.relativize(file).toString()));
                Files.copy(file, zip);
            }
        }
    }

    private static List<Path> files(Path root) throws IOException {
        try (Stream<Path> tree = Files.walk(root)) {
            return tree.filter(Files::isRegularFile).sorted().toList();
        }
    }
}
