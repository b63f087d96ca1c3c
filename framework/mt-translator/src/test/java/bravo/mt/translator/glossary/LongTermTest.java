package bravo.mt.translator.glossary;

import static bravo.mt.support.fuzz.Fuzzer.assertModest;

import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.io.TextFile;
import bravo.mt.text.token.WhitespaceTokenizer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LongTermTest {
    private static final LanguagePair LANGUAGES = new LanguagePair("fr", "en");

    @TempDir
    Path folder;

    @Test
    void aTermOfManyWordsIsCheap() throws IOException {
        String row = "a ".repeat(50_000) + "\tb\n";
        List<TextFile> files = List.of(new TextFile(Files.writeString(folder.resolve("terms.tsv"), row)));
        WhitespaceTokenizer words = new WhitespaceTokenizer();
        assertModest(row.length(), () -> UserGlossary.empty().with(files, LANGUAGES, words, words));
    }
}
