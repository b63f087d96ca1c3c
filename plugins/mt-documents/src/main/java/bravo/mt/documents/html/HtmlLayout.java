package bravo.mt.documents.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import bravo.mt.api.BadInputException;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.documents.Edits;
import bravo.mt.documents.HeldFile;
import bravo.mt.documents.Layout;
import bravo.mt.documents.Passage;
import bravo.mt.documents.Rendering;
import bravo.mt.documents.Stretch;
import bravo.mt.io.LanguageCodes;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An HTML page or fragment. It is written in UTF-8, and any charset that it declares says so. */
public final class HtmlLayout implements Layout {
    private static final Pattern CHARSET =
            Pattern.compile("(?i)(?:<meta\\s[^<>]*?charset|^<\\?xml[^<>]*?encoding)\\s*=\\s*[\"']?([\\w.:-]+)");

    private final String html;
    private final LanguagePair languages;
    private final HtmlReader reader;

    public HtmlLayout(String html, LanguagePair languages) {
        this.html = html;
        this.languages = languages;
        reader = new HtmlReader(html);
    }

    public static HtmlLayout read(HeldFile file, LanguagePair languages) throws IOException {
        boolean declares = CHARSET.matcher(new String(file.content(), StandardCharsets.ISO_8859_1))
                .find();
        try {
            return new HtmlLayout(file.text(CHARSET), languages);
        } catch (BadInputException e) {
            if (declares) {
                throw e;
            }
            try (Stream<String> lines = file.lines()) {
                return new HtmlLayout(lines.collect(Collectors.joining("\n", "", "\n")), languages);
            }
        }
    }

    @Override
    public List<Passage> passages() {
        return reader.slots().stream().map(HtmlReader.Slot::passage).toList();
    }

    @Override
    public LanguagePair declared() {
        return LanguagePair.of(
                reader.translatedTags().stream()
                        .filter(tag -> tag.name().equals("html")
                                && !tag.value("lang", html).isEmpty())
                        .map(tag -> tag.value("lang", html))
                        .findFirst()
                        .orElse(null),
                null);
    }

    @Override
    public byte[] write(Function<Passage, Rendering> renderings) {
        Edits edits = new Edits(html);
        Matcher charset = CHARSET.matcher(html);
        while (charset.find()) {
            if (!charset.group(1).equalsIgnoreCase("utf-8")) {
                edits.replace(charset.start(1), charset.end(1), "utf-8");
            }
        }
        reader.translatedTags().forEach(tag -> relabel(tag, edits));
        // Backwards, so that an attribute is translated before the passage that its tag stands in.
        for (int index = reader.slots().size() - 1; index >= 0; index--) {
            HtmlReader.Slot slot = reader.slots().get(index);
            Rendering rendering = renderings.apply(slot.passage());
            if (rendering.isNew()) {
                String text = rendering.written(edits, HtmlLayout::escaped);
                edits.replace(
                        slot.place().from(),
                        slot.place().to(),
                        slot.isAttribute() ? '"' + text.replace("\"", "&quot;") + '"' : text);
            }
        }
        return edits.apply().getBytes(UTF_8);
    }

    private void relabel(HtmlToken tag, Edits edits) {
        for (String name : List.of("lang", "xml:lang")) {
            Stretch place = tag.attributes().get(name);
            if (place != null
                    && (tag.name().equals("html")
                            || LanguageCodes.closeness(languages.source(), tag.value(name, html)) > 0)) {
                edits.replace(place.from(), place.to(), '"' + languages.target().replace('_', '-') + '"');
            }
        }
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\u00a0", "&#160;");
    }
}
