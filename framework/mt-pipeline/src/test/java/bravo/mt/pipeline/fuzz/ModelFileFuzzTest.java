package bravo.mt.pipeline.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.api.Job;
import bravo.mt.api.lm.LanguageModel;
import bravo.mt.io.TextFile;
import bravo.mt.lm.arpa.ArpaFormat;
import bravo.mt.phrase.moses.MosesTableImport;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The text forms of models that other toolkits write. */
class ModelFileFuzzTest {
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
    void aDamagedArpaFileGivesScoresOrIsRefused() throws Exception {
        Samples arpa = Samples.of("""
                        \\data\\
                        ngram 1=5
                        ngram 2=3
                        ngram 3=1

                        \\1-grams:
                        -1.5\t<unk>
                        -99\t<s>\t-0.3
                        -0.7\t</s>
                        -0.6\tle\t-0.2
                        -8e-1\tthé\t-0.1

                        \\2-grams:
                        -0.2\t<s> le\t-0.1
                        -0.3\tle thé\t0.1
                        -0.1\tthé </s>

                        \\3-grams:
                        -0.05\t<s> le thé

                        \\end\\
                        """)
                .tokens("<s>¦</s>¦<UNK>¦\\<s>¦le¦new¦-inf¦9¦ngram 4=0\n¦\\4-grams:\n¦\\end\\\n¦\\data\\\n");
        new Fuzzer(folder.resolve("a.arpa"), file -> {
                    LanguageModel model = new ArpaFormat().read(new TextFile(file), JOB);
                    int[] sentence = {
                        model.vocabulary().id("le"), model.vocabulary().id("thé"), 0
                    };
                    assertThat(model.score(sentence)).isFinite();
                })
                .run(200, arpa);
    }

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
