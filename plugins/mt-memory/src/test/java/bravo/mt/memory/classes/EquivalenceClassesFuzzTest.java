package bravo.mt.memory.classes;

import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.io.TextFile;
import bravo.mt.support.fuzz.Fuzzer;
import bravo.mt.support.fuzz.Samples;
import bravo.mt.support.fuzz.Syntax;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EquivalenceClassesFuzzTest {
    private static final LanguagePair LANGUAGES = new LanguagePair("fr", "en");

    @TempDir
    Path folder;

    @Test
    void aDamagedTableOfClassesIsReadOrRefused() throws Exception {
        new Fuzzer(folder.resolve("classes"), file -> EquivalenceClasses.of(LANGUAGES, new TextFile(file)))
                .run(
                        150,
                        Samples.of("# Months\nclass\tfr\ten\nmonth\tmai|=Mai\tMay\nmonth\taoût|~aout\tAugust|Aug.\n")
                                .tokens(Syntax.TABLE + "¦|¦=¦~¦#"));
    }
}
