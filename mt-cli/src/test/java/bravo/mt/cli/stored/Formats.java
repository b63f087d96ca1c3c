package bravo.mt.cli.stored;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The formats that the sources declare and those that files have, each as {@code name/version}. */
final class Formats {
    /** These stand only in steps/ and in scratch folders. Any other format is kept for good. */
    static final Set<String> CACHES = Set.of(
            "chart-tables",
            "derived-words",
            "hmm-languages",
            "hmm-round",
            "sharded-text",
            "step-log",
            "test-outcomes",
            "training-text",
            "tuned-weights",
            "vocabularies",
            "written-pairs");

    static final int VERSION_IN_FRAME = 24;
    static final int VERSION_IN_LOG = 11;

    private static final Pattern FRAMED = Pattern.compile("new StoredFormat\\(\\s*\"([^\"]+)\",\\s*(\\d+)");
    private static final Pattern VERSION = Pattern.compile("int VERSION = (\\d+);");
    private static final Map<String, String> UNFRAMED =
            Map.of("SettingsFile.java", "settings", "ChangeLog.java", "memory-log", "VerdictRecord.java", "verdicts");
    private static final Pattern TEXT_HEADER = Pattern.compile("(# Bravo model, format |bravo-verdict/)(\\d+)");

    private Formats() {}

    /** What today's Bravo writes. */
    static Set<String> declared() throws IOException {
        Set<String> formats = new TreeSet<>();
        try (Stream<Path> folders = Files.walk(Path.of(".."), 2)) {
            for (Path module : folders.filter(
                            folder -> folder.getFileName().toString().startsWith("mt-"))
                    .toList()) {
                Path sources = module.resolve("src/main/java");
                for (Path file : Files.isDirectory(sources) ? Folders.files(sources) : List.<Path>of()) {
                    // Javadoc may show a format as an example.
                    String source = Files.readString(file).replaceAll("(?m)^ *\\* .*", "");
                    FRAMED.matcher(source)
                            .results()
                            .forEach(found -> formats.add(found.group(1) + "/" + found.group(2)));
                    String unframed = UNFRAMED.get(file.getFileName().toString());
                    Matcher version = VERSION.matcher(source);
                    if (unframed != null && version.find()) {
                        formats.add(unframed + "/" + version.group(1));
                    }
                }
            }
        }
        return formats;
    }

    static Set<String> kept() throws IOException {
        Set<String> formats = declared();
        formats.removeIf(format -> CACHES.contains(nameOf(format)));
        return formats;
    }

    static Set<String> under(Path folder) throws IOException {
        Set<String> formats = new TreeSet<>();
        for (Path file : Folders.files(folder)) {
            of(file).ifPresent(formats::add);
        }
        return formats;
    }

    /** Reads a header as the docs describe it, and not with Bravo's code. Plain text has no format. */
    static Optional<String> of(Path file) throws IOException {
        String bytes = Files.readString(file, ISO_8859_1);
        if (bytes.startsWith("BRAVO\0\r\n")) {
            return Optional.of(bytes.substring(8, VERSION_IN_FRAME).replace("\0", "") + "/"
                    + (int) bytes.charAt(VERSION_IN_FRAME));
        }
        if (bytes.startsWith("BRAVOLOG")) {
            return Optional.of("memory-log/" + (int) bytes.charAt(VERSION_IN_LOG));
        }
        Matcher header = TEXT_HEADER.matcher(bytes);
        return header.lookingAt()
                ? Optional.of((bytes.startsWith("#") ? "settings/" : "verdicts/") + header.group(2))
                : Optional.empty();
    }

    static String nameOf(String format) {
        return format.substring(0, format.indexOf('/'));
    }
}
