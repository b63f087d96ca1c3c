package bravo.mt.documents.text;

import bravo.mt.api.Plugin;
import bravo.mt.api.document.DocumentFormat;
import bravo.mt.api.document.DocumentInput;
import bravo.mt.api.document.ParsedDocument;
import bravo.mt.api.document.Passage;
import bravo.mt.api.document.Piece;
import bravo.mt.documents.inplace.InPlaceDocument;
import bravo.mt.documents.inplace.LocatedPassage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;

/** Plain text, in which each line is a passage. It is written in UTF-8. */
@Plugin(name = "text", description = "Plain text, each line of which is split into sentences.")
public record TextDocumentFormat() implements DocumentFormat {
    private static final Pattern LINE = Pattern.compile("[^\r\n]+");

    @Override
    public List<String> endings() {
        return List.of(".txt", ".text");
    }

    @Override
    public ParsedDocument read(DocumentInput input) throws IOException {
        String text = input.text();
        List<LocatedPassage> lines = LINE.matcher(text)
                .results()
                .map(line -> new LocatedPassage(
                        new Passage(List.of(Piece.text(line.group()))),
                        line.start(),
                        line.end(),
                        (translation, edits) -> translation.toText(edits, words -> words.replaceAll("[\r\n]+", " "))))
                .toList();
        return new InPlaceDocument(text, lines, StandardCharsets.UTF_8, false);
    }
}
