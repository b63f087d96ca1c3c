package bravo.mt.documents.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import bravo.mt.api.document.ParsedDocument;
import bravo.mt.api.document.Passage;
import bravo.mt.api.document.PassageTranslation;
import bravo.mt.api.document.Piece;
import bravo.mt.api.document.TextEdits;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Plain text, in which each line is a passage. It is written in UTF-8. */
final class TextDocument implements ParsedDocument {
    private static final Pattern LINE = Pattern.compile("[^\r\n]+");

    private final String text;
    private final Map<Passage, MatchResult> lines = new LinkedHashMap<>();

    TextDocument(String text) {
        this.text = text;
        LINE.matcher(text).results().forEach(line -> lines.put(new Passage(List.of(Piece.text(line.group()))), line));
    }

    @Override
    public List<Passage> passages() {
        return List.copyOf(lines.keySet());
    }

    @Override
    public byte[] write(Function<Passage, PassageTranslation> translated) {
        TextEdits edits = new TextEdits(text);
        lines.forEach((passage, line) -> {
            PassageTranslation translation = translated.apply(passage);
            if (translation.isNew()) {
                edits.replace(
                        line.start(), line.end(), translation.toText(edits, words -> words.replaceAll("[\r\n]+", " ")));
            }
        });
        return edits.apply().getBytes(UTF_8);
    }
}
