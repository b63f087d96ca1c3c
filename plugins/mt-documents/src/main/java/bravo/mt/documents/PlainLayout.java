package bravo.mt.documents;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Plain text, in which each line is a passage. It is written in UTF-8. */
public final class PlainLayout implements Layout {
    private static final Pattern LINE = Pattern.compile("[^\r\n]+");

    private final String text;
    private final Map<Passage, Stretch> lines = new LinkedHashMap<>();

    public PlainLayout(String text) {
        this.text = text;
        LINE.matcher(text)
                .results()
                .forEach(line -> lines.put(
                        new Passage(List.of(Piece.text(line.group()))), new Stretch(line.start(), line.end())));
    }

    public static PlainLayout read(HeldFile file) throws IOException {
        // Without its zero bytes, UTF-16 shows its line ends as any other encoding does.
        String raw = new String(file.content(), StandardCharsets.ISO_8859_1).replace("\0", "");
        String end = raw.contains("\r\n") ? "\r\n" : "\n";
        try (Stream<String> lines = file.lines()) {
            return new PlainLayout(
                    lines.collect(Collectors.joining(end, "", raw.endsWith("\n") || raw.endsWith("\r") ? end : "")));
        }
    }

    @Override
    public List<Passage> passages() {
        return List.copyOf(lines.keySet());
    }

    @Override
    public byte[] write(Function<Passage, Rendering> renderings) {
        Edits edits = new Edits(text);
        lines.forEach((passage, line) -> {
            Rendering rendering = renderings.apply(passage);
            if (rendering.isNew()) {
                edits.replace(
                        line.from(), line.to(), rendering.written(edits, words -> words.replaceAll("[\r\n]+", " ")));
            }
        });
        return edits.apply().getBytes(UTF_8);
    }
}
