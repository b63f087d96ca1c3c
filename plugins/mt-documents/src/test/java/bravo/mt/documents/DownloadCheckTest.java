package bravo.mt.documents;

import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.api.document.DocumentFormat;
import bravo.mt.config.plugin.PluginCatalog;
import bravo.mt.translator.document.Document;
import bravo.mt.translator.document.Document.Target;
import bravo.mt.translator.document.DocumentFormats;
import bravo.mt.translator.document.DownloadCheck;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DownloadCheckTest {
    @ParameterizedTest
    @ValueSource(strings = {"text.txt", "page.html", "messages.po", "version1.xlf", "version2.xlf", "letter.docx"})
    void everyFormatHoldsDraftsAsTheyWereTypedAndOnlyPoAndXliffMarkThem(String name) throws IOException {
        Document document = sample(name);
        List<Integer> all =
                IntStream.range(0, document.segments().size()).boxed().toList();
        List<Target> drafts = all.stream()
                .map(index -> new Target(
                        ("Many thnks " + index + "x " + String.join(" ", document.literals(index))).strip(), false))
                .toList();
        Document written = written(document, drafts);
        assertThat(written.segments().stream()
                        .map(each -> Objects.requireNonNullElse(each.existing(), each.source()))
                        .collect(Collectors.joining(" ")))
                .contains(drafts.stream().map(Target::text).toList());
        boolean marks = name.endsWith(".po") || name.endsWith(".xlf");
        assertThat(DownloadCheck.of(document, drafts, written))
                .isEqualTo(new DownloadCheck(List.of(), marks ? all : List.of()));
    }

    @Test
    void aMendedMessageIsChangedAndOneDraftMarksItsWholeMessage() throws IOException {
        Document document = SampleDocuments.read(SampleDocuments.PO, """
                #, c-format
                msgid "%s a %d chats"
                msgstr ""

                #, c-format
                msgid "%d pour cent"
                msgstr ""

                msgid "Un chat dort. Un chien dort."
                msgstr ""

                msgid "Oui"
                msgstr ""
                """);
        List<Target> targets = List.of(
                new Target("%d cats has %s", true),
                new Target("%d %", true),
                new Target("A cat sleeps.", true),
                new Target("A dog", false),
                new Target("Yes", true));
        assertThat(DownloadCheck.of(document, targets, written(document, targets)))
                .isEqualTo(new DownloadCheck(List.of(0, 1), List.of(0, 1, 2, 3)));
    }

    @Test
    void codeThatIsPutBackCountsAsAChange() throws IOException {
        Document document =
                SampleDocuments.read(SampleDocuments.HTML, "<p>Un chat.</p><p>Tapez <code>ls</code> ici.</p>");
        List<Target> targets = List.of(new Target("A cat.", true), new Target("Type here.", true));
        assertThat(DownloadCheck.of(document, targets, written(document, targets)))
                .isEqualTo(new DownloadCheck(List.of(1), List.of()));
    }

    private static Document written(Document document, List<Target> targets) throws IOException {
        return SampleDocuments.read(document.format(), document.write(targets), "en");
    }

    private static Document sample(String name) throws IOException {
        DocumentFormat format =
                new DocumentFormats(new PluginCatalog(List.of())).forFile(name).orElseThrow();
        return switch (name) {
            case "text.txt" -> SampleDocuments.read(format, "Un chat dort. Un chien dort.\n\nOui\n");
            case "letter.docx" -> SampleDocuments.read(format, XmlDocumentTest.zip(XmlDocumentTest.letter()), "en");
            default -> SampleDocuments.read(format, Files.readAllBytes(SampleDocuments.FOLDER.resolve(name)), "en");
        };
    }
}
