package bravo.mt.example.dictionary;

import bravo.mt.api.Job;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import bravo.mt.io.TextFile;
import bravo.mt.support.fuzz.Fuzzer;
import bravo.mt.support.fuzz.Samples;
import bravo.mt.support.fuzz.Syntax;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DictionaryFuzzTest {
    @TempDir
    Path folder;

    @Test
    void aDamagedDictionaryIsReadOrRefused() throws Exception {
        Corpus corpus = new Corpus(Text.of("thé"), Text.of("tea"));
        new Fuzzer(
                        folder.resolve("dictionary"),
                        file -> StoredDictionary.of(new TextFile(file), corpus, null, Job.silent(1)))
                .run(
                        150,
                        Samples.of("# Words\nsource\ttarget\nthé\tTea\t0,5\n\"ne ... pas\"\tnot\t1e-3\n")
                                .tokens(Syntax.TABLE));
    }
}
