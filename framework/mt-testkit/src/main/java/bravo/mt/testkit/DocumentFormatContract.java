package bravo.mt.testkit;

import static bravo.mt.testkit.Checks.require;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import bravo.mt.api.BadInputException;
import bravo.mt.api.InputFile;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.api.document.DocumentFormat;
import bravo.mt.api.document.DocumentInput;
import bravo.mt.api.document.ParsedDocument;
import bravo.mt.api.document.Passage;
import bravo.mt.api.document.PassageTranslation;
import bravo.mt.api.document.Piece;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Checks a {@link DocumentFormat}: translations and tags come back from the files that it writes, what is not
 * translated stays, and a damaged file gives passages or a {@link BadInputException}.
 */
public abstract class DocumentFormatContract extends PluginContract<DocumentFormat> {
    private static final String TYPED = "a <b> &amp; \"c\" \\ *d* 東京 😀 end";

    /** For a subclass, which JUnit makes. */
    protected DocumentFormatContract() {
        super(DocumentFormat.class);
    }

    /** A small file to translate from French into English, with inline tags if the format has any. Text is UTF-8. */
    protected abstract byte[] sample() throws IOException;

    @Test
    void endingsAreInLowerCaseWithTheirDots() {
        require(!plugin().endings().isEmpty(), "give an ending, by which the server recognizes an upload");
        for (String ending : plugin().endings()) {
            require(ending.matches("\\.[^\\p{Lu}\\s]+"), "write the ending '%s' in lower case, with its dot", ending);
        }
    }

    @Test
    void writesThePassagesThatItLists() throws IOException {
        ParsedDocument document = read(sample());
        List<Passage> listed = List.copyOf(document.passages());
        require(listed.stream().anyMatch(DocumentFormatContract::hasLetters), "the sample has no text to translate");
        require(listed.equals(document.passages()), "passages() must give the same objects on every call");
        document.write(passage -> {
            require(listed.contains(passage), "write() asks for a passage that passages() does not list");
            return unchanged();
        });
    }

    @Test
    void whatIsNotTranslatedStays() throws IOException {
        ParsedDocument document = read(sample());
        List<String> before = contents(document);
        List<String> after = contents(read(document.write(passage -> unchanged())));
        require(after.equals(before), "with no translation, %s come back as %s; test isNew()", before, after);
    }

    @Test
    void eachTranslationComesBackAsText() throws IOException {
        ParsedDocument document = read(sample());
        List<Passage> passages = withLetters(document);
        Function<Passage, String> typed = passage -> "n" + passages.indexOf(passage) + TYPED;
        byte[] written =
                document.write(passage -> hasLetters(passage) ? withTags(passage, typed.apply(passage)) : unchanged());
        List<String> found = read(written).passages().stream()
                .map(passage -> Objects.requireNonNullElse(passage.existingTranslation(), passage.text()))
                .toList();
        for (String text : passages.stream().map(typed).toList()) {
            require(
                    found.stream().anyMatch(each -> each.contains(text)),
                    "'%s' does not come back in %s; escape what the format gives a meaning",
                    text,
                    found);
        }
    }

    @Test
    void tagsComeBackWithATranslation() throws IOException {
        ParsedDocument document = read(sample());
        List<String> before = tags(document);
        ParsedDocument written = read(document.write(
                passage -> hasLetters(passage) ? new PassageTranslation(asText(passage), true) : unchanged()));
        assumeTrue(
                written.passages().stream().allMatch(passage -> passage.existingTranslation() == null),
                "a bilingual format gives its translations back as plain text");
        List<String> after = tags(written);
        require(after.equals(before), "the tags %s come back as %s; write each piece's markup", before, after);
    }

    @Test
    void writingLeavesTheDocumentAsItWasRead() throws IOException {
        ParsedDocument document = read(sample());
        byte[] first = document.write(passage -> unchanged());
        document.write(passage -> hasLetters(passage) ? withTags(passage, TYPED) : unchanged());
        require(
                Arrays.equals(first, document.write(passage -> unchanged())),
                "one call of write() changes the next; start each from the file as it was read");
    }

    @Test
    void aFileThatIsCutGivesPassagesOrBadInput() throws IOException {
        byte[] whole = sample();
        for (int length = 0; length < whole.length; length += 1 + whole.length / 40) {
            byte[] cut = Arrays.copyOf(whole, length);
            Checks.surviving("a file that is cut, or refuse it with a BadInputException", () -> {
                try {
                    return read(cut).write(passage -> unchanged());
                } catch (BadInputException e) {
                    return cut;
                }
            });
        }
    }

    private ParsedDocument read(byte[] bytes) throws IOException {
        return plugin().read(new SampleInput(bytes));
    }

    private static PassageTranslation unchanged() {
        return new PassageTranslation(List.of(), false);
    }

    /** A translation that is some text, followed by everything that the passage has. */
    private static PassageTranslation withTags(Passage passage, String text) {
        return new PassageTranslation(
                Stream.concat(Stream.of(Piece.text(text + " ")), asText(passage).stream())
                        .toList(),
                true);
    }

    /** A passage's pieces as a translation has them, with placeholders as plain text. */
    private static List<Piece> asText(Passage passage) {
        return passage.pieces().stream()
                .map(piece -> piece.kind() == Piece.Kind.PLACEHOLDER ? Piece.text(piece.text()) : piece)
                .toList();
    }

    private static boolean hasLetters(Passage passage) {
        return passage.text().codePoints().anyMatch(Character::isLetter);
    }

    private static List<Passage> withLetters(ParsedDocument document) {
        return document.passages().stream()
                .filter(DocumentFormatContract::hasLetters)
                .toList();
    }

    private static List<String> contents(ParsedDocument document) {
        return document.passages().stream()
                .map(passage -> passage.pieces() + " " + passage.existingTranslation())
                .toList();
    }

    private static List<String> tags(ParsedDocument document) {
        return document.passages().stream()
                .flatMap(passage -> passage.pieces().stream())
                .filter(piece -> piece.kind() != Piece.Kind.TEXT && piece.kind() != Piece.Kind.PLACEHOLDER)
                .map(piece -> piece.kind() + piece.text())
                .toList();
    }

    /** A file that is only in memory, as an upload is. */
    private record SampleInput(byte[] content) implements DocumentInput, InputFile {
        @Override
        public InputFile file() {
            return this;
        }

        @Override
        public String text() {
            return new String(content, UTF_8);
        }

        @Override
        public LanguagePair languages() {
            return new LanguagePair("fr", "en");
        }

        @Override
        public Path path() {
            throw new UnsupportedOperationException("a document need not be on disk; read its bytes()");
        }

        @Override
        public Stream<String> lines() {
            return text().lines();
        }

        @Override
        public InputStream bytes() {
            return new ByteArrayInputStream(content);
        }

        @Override
        public String name() {
            return "sample";
        }

        @Override
        public String toString() {
            return name();
        }
    }
}
