package bravo.mt.translator.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bravo.mt.api.InputFile;
import bravo.mt.api.Plugin;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.api.document.DocumentFormat;
import bravo.mt.api.document.DocumentInput;
import bravo.mt.api.document.Markup;
import bravo.mt.api.document.ParsedDocument;
import bravo.mt.api.document.Passage;
import bravo.mt.api.document.PassageTranslation;
import bravo.mt.api.document.Piece;
import bravo.mt.api.document.TextEdits;
import bravo.mt.config.plugin.PluginCatalog;
import bravo.mt.io.InMemoryFile;
import bravo.mt.shield.WordLinker;
import bravo.mt.shield.span.Span;
import bravo.mt.shield.span.SpanLink;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class DocumentFormatsTest {
    /** A user's format: the whole file is one passage, in which stars surround bold text. */
    @Plugin(name = "stars", description = "Text with *bold* words.")
    record Stars(List<String> endings) implements DocumentFormat {
        @Override
        public ParsedDocument read(DocumentInput input) throws IOException {
            String[] parts = input.text().split("\\*", -1);
            Passage passage = new Passage(List.of(
                    Piece.text(parts[0]),
                    Piece.open("bold", Markup.of("*")),
                    Piece.text(parts[1]),
                    Piece.close("bold", Markup.of("*")),
                    Piece.text(parts[2])));
            return new ParsedDocument() {
                @Override
                public List<Passage> passages() {
                    return List.of(passage);
                }

                @Override
                public byte[] write(Function<Passage, PassageTranslation> translations) {
                    return translations
                            .apply(passage)
                            .toText(new TextEdits(""), text -> text)
                            .getBytes(StandardCharsets.UTF_8);
                }
            };
        }
    }

    @Plugin(name = "notes", description = "Plain notes.")
    record Notes(List<String> endings) implements DocumentFormat {
        @Override
        public ParsedDocument read(DocumentInput input) {
            throw new UnsupportedOperationException();
        }
    }

    private final Stars stars = new Stars(List.of(".stars.txt"));
    private final Notes notes = new Notes(List.of(".txt"));

    @Test
    void theLongestEndingChoosesTheFormat() throws IOException {
        assertThat(formats().forFile("A.STARS.TXT")).contains(stars);
        assertThat(formats().forFile("a.txt")).contains(notes);
        assertThat(formats().forFile("a.pdf")).isEmpty();
    }

    @Test
    void aNameMayBeInAnyCaseAndAnUnknownOneListsTheOthers() throws IOException {
        DocumentFormats formats = formats();
        assertThat(formats.named("Stars")).isEqualTo(stars);
        assertThatThrownBy(() -> formats.named("pdf")).hasMessage("no format is called 'pdf'; use one of notes, stars");
    }

    @Test
    void aUsersFormatGetsItsSentencesSplitAndItsTagsPlaced() throws IOException {
        InputFile file = new InMemoryFile("a", "Un chat *noir*. Il dort.".getBytes(StandardCharsets.UTF_8), null);
        WordLinker linker = (source, target) ->
                List.of(new SpanLink(new Span(3, 7), new Span(8, 11)), new SpanLink(new Span(8, 12), new Span(2, 7)));
        Document document = new Document(stars, file, new LanguagePair("fr", "en"), linker);
        assertThat(document.segments())
                .extracting(Document.Segment::source)
                .containsExactly("Un chat noir.", "Il dort.");
        assertThat(document.write(
                        List.of(new Document.Target("A black cat.", true), new Document.Target("It sleeps.", true))))
                .asString(StandardCharsets.UTF_8)
                .isEqualTo("A *black* cat. It sleeps.");
    }

    private DocumentFormats formats() throws IOException {
        return new DocumentFormats(new PluginCatalog(List.of()).with(DocumentFormat.class, List.of(stars, notes)));
    }
}
