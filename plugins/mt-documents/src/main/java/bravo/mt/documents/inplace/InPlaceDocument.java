package bravo.mt.documents.inplace;

import static java.nio.charset.StandardCharsets.UTF_8;

import bravo.mt.api.InputFile;
import bravo.mt.api.document.ParsedDocument;
import bravo.mt.api.document.Passage;
import bravo.mt.api.document.PassageTranslation;
import bravo.mt.api.document.Piece;
import bravo.mt.api.document.TextEdits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A text file in which each translation replaces its passage, and everything else is copied. */
public final class InPlaceDocument implements ParsedDocument {
    private final String text;
    private final List<LocatedPassage> located;
    private final Charset charset;
    private final boolean hasByteOrderMark;

    /** A document that is written in a charset, with or without a byte order mark. */
    public InPlaceDocument(String text, List<LocatedPassage> located, Charset charset, boolean hasByteOrderMark) {
        this.text = text;
        this.located = located.stream()
                .sorted(Comparator.comparingInt(LocatedPassage::from))
                .toList();
        this.charset = charset;
        this.hasByteOrderMark = hasByteOrderMark;
    }

    /** A document that is written in UTF-8, with a byte order mark if its file has one. */
    public static InPlaceDocument inUtf8(InputFile file, String text, List<LocatedPassage> located) throws IOException {
        return new InPlaceDocument(text, located, UTF_8, hasByteOrderMark(file));
    }

    /** Whether a file starts with the byte order mark of any form of Unicode. */
    public static boolean hasByteOrderMark(InputFile file) throws IOException {
        try (InputStream in = file.bytes()) {
            return HexFormat.of().formatHex(in.readNBytes(4)).matches("(efbbbf|fffe|feff|0000feff).*");
        }
    }

    @Override
    public List<Passage> passages() {
        return located.stream().map(LocatedPassage::passage).toList();
    }

    @Override
    public byte[] write(Function<Passage, PassageTranslation> translations) {
        TextEdits edits = new TextEdits(text);
        translate(translations, edits);
        return encode(edits.apply());
    }

    /** Adds the translations to other edits of the text. */
    public void translate(Function<Passage, PassageTranslation> translations, TextEdits edits) {
        // Backwards, so that a passage inside a tag is written before the passage that the tag stands in.
        for (int index = located.size() - 1; index >= 0; index--) {
            LocatedPassage each = located.get(index);
            PassageTranslation translation = translations.apply(each.passage());
            if (translation.isNew()
                    && !outline(translation.pieces())
                            .equals(outline(each.passage().pieces()))) {
                edits.replace(each.from(), each.to(), each.writer().apply(translation, edits));
            }
        }
    }

    /** Text and the places of its tags. A translation that changes neither leaves the passage as it is written. */
    private static String outline(List<Piece> pieces) {
        return pieces.stream()
                .map(piece -> piece.text().isEmpty() && piece.kind() != Piece.Kind.TEXT
                        ? "\0" + piece.name() + "\0"
                        : piece.text())
                .collect(Collectors.joining());
    }

    /** The bytes of the file with this text. */
    public byte[] encode(String edited) {
        return (hasByteOrderMark ? '\uFEFF' + edited : edited).getBytes(charset);
    }
}
