package bravo.mt.pipeline.fuzz;

import static bravo.mt.pipeline.fuzz.Fuzzer.assertModest;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.api.corpus.TextPair;
import bravo.mt.config.plugin.PluginCatalog;
import bravo.mt.config.settings.SettingOverride;
import bravo.mt.config.settings.YamlNode;
import bravo.mt.corpus.format.Corpora;
import bravo.mt.io.TextFile;
import bravo.mt.text.token.WhitespaceTokenizer;
import bravo.mt.translator.document.Backwards;
import bravo.mt.translator.document.DocumentFormat;
import bravo.mt.translator.glossary.UserGlossary;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A small case of each kind of input that takes a parser some care, whatever the fuzzer's seeds happen to give. */
class OddInputTest {
    private static final LanguagePair LANGUAGES = new LanguagePair("fr", "en");

    @TempDir
    Path folder;

    @Test
    void aQuotationMarkIsNotTakenForADeclaredDelimiter() throws IOException {
        assertThat(pairs("a.csv", "sep=\"\nthé,tea\n"))
                .extracting(TextPair::target)
                .containsExactly("tea");
    }

    @Test
    void aRowOfManyEmptyCellsIsCheap() throws IOException {
        String csv = "fr,en" + ",".repeat(40_000) + "\nthé,tea\n";
        assertModest(csv.length(), () -> assertThat(pairs("a.csv", csv)).hasSize(1));
    }

    @Test
    void manyStringsOnOneLineOfACatalogAreCheap() throws IOException {
        String po = "msgid \"tea\" msgstr " + "\"a\"".repeat(50_000);
        assertModest(
                po.length(), () -> assertThat(pairs("a.po", po).get(0).source()).hasSize(50_000));
    }

    @Test
    void aTermOfManyWordsIsCheap() throws IOException {
        String row = "a ".repeat(50_000) + "\tb\n";
        List<TextFile> files = List.of(new TextFile(Files.writeString(folder.resolve("terms.tsv"), row)));
        WhitespaceTokenizer words = new WhitespaceTokenizer();
        assertModest(row.length(), () -> UserGlossary.empty().with(files, LANGUAGES, words, words));
    }

    @Test
    void aSentenceWithThousandsOfTagsIsCheapAndKeepsThemAll() throws IOException {
        String page = "<p>" + "<b>a</b> b ".repeat(3_000);
        assertModest(
                page.length(),
                () -> assertThat(translate(DocumentFormat.HTML, page.getBytes(UTF_8))
                                .split("<b>a</b>", -1))
                        .hasSize(3_001));
    }

    @Test
    void aPageInUtf32IsNotTakenForUtf16() throws IOException {
        assertThat(translate(DocumentFormat.HTML, "<p>le thé</p>".getBytes(Charset.forName("UTF-32BE"))))
                .isEqualTo("<p>thé le</p>");
    }

    @Test
    void aZipWhoseCommentIsCutOffIsRefusedByName() throws IOException {
        byte[] zip = Packing.zip(Map.of("a", "tea".getBytes(UTF_8)));
        // An archive ends with the length of its comment.
        zip[zip.length - 2] = 9;
        TextFile file = new TextFile(Files.write(folder.resolve("a.zip"), zip));
        assertThatThrownBy(file::readAll)
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("a.zip is cut short");
    }

    @Test
    void aMessageWithThousandsOfPlaceholdersIsCheap() throws IOException {
        String po = "#, python-brace-format\nmsgid \"a " + "{0}".repeat(13_000) + "\"\nmsgstr \"\"\n";
        assertModest(po.length(), () -> translate(DocumentFormat.PO, po.getBytes(UTF_8)));
    }

    @Test
    void anAssignmentWithEndlessKeysIsRefused() {
        assertThatThrownBy(() ->
                        SettingOverride.applyAll(List.of("a.".repeat(50_000) + "a=1"), YamlNode.Mapping.empty("--set")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("more than 50 keys");
    }

    private List<TextPair> pairs(String name, String text) throws IOException {
        return new Corpora(new PluginCatalog(List.of()), Job.silent(1))
                .read(Files.writeString(folder.resolve(name), text), LANGUAGES)
                .toList();
    }

    private static String translate(DocumentFormat format, byte[] bytes) throws IOException {
        return new String(Backwards.translate(format, "document", bytes), UTF_8);
    }
}
