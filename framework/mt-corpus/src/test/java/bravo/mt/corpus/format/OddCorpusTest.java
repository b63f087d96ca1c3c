package bravo.mt.corpus.format;

import static bravo.mt.support.fuzz.Fuzzer.assertModest;
import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.api.Job;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.api.corpus.TextPair;
import bravo.mt.config.plugin.PluginCatalog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OddCorpusTest {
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

    private List<TextPair> pairs(String name, String text) throws IOException {
        return new Corpora(new PluginCatalog(List.of()), Job.silent(1))
                .read(Files.writeString(folder.resolve(name), text), LANGUAGES)
                .toList();
    }
}
