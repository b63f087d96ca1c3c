package bravo.mt.lm.arpa;

import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.api.Job;
import bravo.mt.api.lm.LanguageModel;
import bravo.mt.io.TextFile;
import bravo.mt.support.fuzz.Fuzzer;
import bravo.mt.support.fuzz.Samples;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArpaFuzzTest {
    private static final Job JOB = Job.silent(1);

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
}
