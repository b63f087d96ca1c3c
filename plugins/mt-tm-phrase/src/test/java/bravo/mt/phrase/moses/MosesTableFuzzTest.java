package bravo.mt.phrase.moses;

import bravo.mt.api.Job;
import bravo.mt.io.TextFile;
import bravo.mt.support.fuzz.Fuzzer;
import bravo.mt.support.fuzz.Samples;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MosesTableFuzzTest {
    private static final Job JOB = Job.silent(1);
    private static final String MOSES = " ||| ¦|||¦ 0.5¦ 1-1¦ 9999-0¦a ¦[X]¦&amp;¦&#124;¦1¦.¦e";
    private static final String PHRASES = """
            le thé ||| tea ||| 0.5 0.25 1e-3 1 ||| 1-0 ||| 2 2 1
            le ||| the ||| 1 0 .5 +1
            l&apos; eau ||| the water ||| 1 1 1 1 ||| 0-0 1-1
            """;

    @TempDir
    Path folder;

    @Test
    void aDamagedPhraseTableIsReadOrRefused() throws Exception {
        new Fuzzer(folder.resolve("phrase-table"), file -> MosesTableImport.run(new TextFile(file), null, folder, JOB))
                .run(100, Samples.of(PHRASES).tokens(MOSES));
    }

    @Test
    void aDamagedReorderingTableIsReadOrRefused() throws Exception {
        TextFile phrases = new TextFile(Files.writeString(folder.resolve("phrases"), PHRASES));
        Samples tables = Samples.of(
                "le thé ||| tea ||| 0.6 0.2 0.2 0.6 0.2 0.2\nle ||| the ||| 1 0 0 1 0 0\n",
                "le ||| the ||| 0.7 0.1 0.1 0.1 0.7 0.1 0.1 0.1\n");
        new Fuzzer(folder.resolve("reordering"), file -> MosesTableImport.run(phrases, new TextFile(file), folder, JOB))
                .run(60, tables.tokens(MOSES));
    }
}
