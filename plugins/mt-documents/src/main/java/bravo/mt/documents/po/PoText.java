package bravo.mt.documents.po;

import bravo.mt.api.document.TextEdits;
import bravo.mt.io.po.PoParser;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The lines of a PO file, and the edits that change an entry's translations and flags in them. */
final class PoText {
    private static final String FUZZY = "fuzzy";
    private static final Pattern FLAG = Pattern.compile("(?:range:\\s*)?[^,\\s]+");
    private static final Pattern LINE_END = Pattern.compile("\r\n|\n|\r");

    private final String text;
    private final String lineEnd;

    /** Where each line starts, and then where the text ends. */
    private final int[] starts;

    PoText(String text) {
        this.text = text;
        lineEnd = LINE_END.matcher(text)
                .results()
                .findFirst()
                .map(MatchResult::group)
                .orElse("\n");
        IntStream ends = LINE_END.matcher(text).results().mapToInt(MatchResult::end);
        starts = IntStream.concat(IntStream.concat(IntStream.of(0), ends), IntStream.of(text.length()))
                .toArray();
    }

    TextEdits edits() {
        return new TextEdits(text);
    }

    List<String> flags(PoParser.Extent entry) {
        return comments(entry, "#,")
                .mapToObj(this::flagsIn)
                .flatMap(List::stream)
                .toList();
    }

    void setFuzzy(PoParser.Extent entry, boolean fuzzy, TextEdits edits) {
        int[] lines = comments(entry, "#,").toArray();
        if (lines.length == 0) {
            int at = starts[comments(entry, "#|").min().orElse(entry.start().line())];
            edits.replace(at, at, "#, " + FUZZY + lineEnd);
        }
        for (int line : lines) {
            List<String> flags = new ArrayList<>(flagsIn(line));
            flags.remove(FUZZY);
            flags.addAll(0, fuzzy && line == lines[0] ? List.of(FUZZY) : List.of());
            edits.replace(
                    starts[line], starts[line + 1], flags.isEmpty() ? "" : "#, " + String.join(", ", flags) + lineEnd);
        }
    }

    void setTranslations(PoParser.Extent entry, List<String> translations, boolean plural, TextEdits edits) {
        edits.replace(
                offset(entry.translations()),
                offset(entry.end()),
                IntStream.range(0, translations.size())
                        .mapToObj(
                                form -> (plural ? "msgstr[" + form + "] " : "msgstr ") + quoted(translations.get(form)))
                        .collect(Collectors.joining(lineEnd)));
    }

    /** The lines of a header for a file that has none. */
    String header(String fields) {
        return "msgid \"\"" + lineEnd + "msgstr " + quoted(fields) + lineEnd + lineEnd;
    }

    private int offset(PoParser.Place place) {
        return starts[place.line()] + place.column();
    }

    /** The numbers of the comment lines above an entry that start with a prefix, the nearest first. */
    private IntStream comments(PoParser.Extent entry, String start) {
        return IntStream.iterate(
                        entry.start().line() - 1,
                        line -> line >= 0 && line(line).matches("(?s)|#(?!~).*"),
                        line -> line - 1)
                .filter(line -> line(line).startsWith(start));
    }

    private List<String> flagsIn(int line) {
        return FLAG.matcher(line(line).substring(2))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    private String line(int line) {
        return text.substring(starts[line], starts[line + 1]).strip();
    }

    private String quoted(String value) {
        List<String> lines = Stream.of(value.split("(?<=\n)(?!\\z)", -1))
                .map(line -> '"' + escaped(line) + '"')
                .toList();
        return (lines.size() > 1 ? "\"\"" + lineEnd : "") + String.join(lineEnd, lines);
    }

    private static String escaped(String line) {
        StringBuilder escaped = new StringBuilder();
        line.chars().forEach(letter -> {
            int index = "\n\t\r\u0007\b\f\u000b\\\"".indexOf(letter);
            escaped.append(index < 0 ? String.valueOf((char) letter) : "\\" + "ntrabfv\\\"".charAt(index));
        });
        return escaped.toString();
    }
}
