package bravo.mt.report.judge;

import bravo.mt.io.TextFile;
import bravo.mt.support.fuzz.Fuzzer;
import bravo.mt.support.fuzz.Samples;
import bravo.mt.support.fuzz.Syntax;
import bravo.mt.support.verdict.Verdicts;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerdictsFuzzTest {
    @TempDir
    Path folder;

    @Test
    void damagedVerdictsAreReadOrRefused() throws Exception {
        Samples verdicts = Samples.of(
                "source\toutput\tcategory\tcorrection\tjudge\n"
                        + "thé\t'=tea\texact\t\ta\n\"\"\"a\"\"\"\tb\twrong\tc\t\"b\"\n",
                "thé\ttea\talternate\nchat\tdog\t\n");
        new Fuzzer(folder.resolve("verdicts.tsv"), file -> Verdicts.read(new TextFile(file)))
                .run(150, verdicts.tokens(Syntax.TABLE + "¦'¦category¦unjudged¦ungrammatical"));
    }
}
