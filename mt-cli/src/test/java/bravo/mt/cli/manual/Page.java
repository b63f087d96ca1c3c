package bravo.mt.cli.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A page of Markdown, parted into its prose and its fenced blocks. Its name is its path in the checkout. */
record Page(String name, List<Line> prose, List<Block> blocks) {
    static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

    private static final Pattern FENCE = Pattern.compile("( *)(```+|~~~+) *(\\S*)(.*)");

    /** Text, and the page and line at which it starts. */
    record Line(String place, String text) {}

    /** A fenced block. Its attributes follow its language, as {@code key="value"}. */
    record Block(String place, String language, String attributes, List<Line> lines) {
        Optional<String> attribute(String key) {
            return Pattern.compile(" " + key + "=\"([^\"]+)\"")
                    .matcher(attributes)
                    .results()
                    .map(match -> match.group(1))
                    .findFirst();
        }
    }

    /** The README, and then the pages under docs/. */
    static List<Page> all() throws IOException {
        List<Page> pages = new ArrayList<>(List.of(read("README.md")));
        try (Stream<Path> files = Files.walk(ROOT.resolve("docs"))) {
            for (Path file : files.sorted().toList()) {
                if (file.toString().endsWith(".md")) {
                    pages.add(read(ROOT.relativize(file).toString()));
                }
            }
        }
        return pages;
    }

    static Page read(String name) throws IOException {
        return of(name, Files.readString(ROOT.resolve(name)));
    }

    static Page of(String name, String markdown) {
        List<String> lines = markdown.lines().toList();
        List<Line> prose = new ArrayList<>();
        List<Block> blocks = new ArrayList<>();
        int next = 0;
        while (next < lines.size()) {
            String text = lines.get(next++);
            String place = name + ":" + next;
            Matcher fence = FENCE.matcher(text);
            if (!fence.matches()) {
                prose.add(new Line(place, text));
                continue;
            }
            List<Line> body = new ArrayList<>();
            for (; next < lines.size() && !lines.get(next).strip().equals(fence.group(2)); next++) {
                body.add(new Line(name + ":" + (next + 1), lines.get(next).replaceFirst("^" + fence.group(1), "")));
            }
            if (next++ == lines.size()) {
                throw new AssertionError(place + ": the fence is never closed");
            }
            blocks.add(new Block(place, fence.group(3), fence.group(4), body));
        }
        return new Page(name, prose, blocks);
    }
}
