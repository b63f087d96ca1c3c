package bravo.mt.pipeline.fuzz;

import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import bravo.mt.corpus.sentalign.GoldBeads;
import bravo.mt.io.TextFile;
import bravo.mt.pipeline.align.GoldLinks;
import bravo.mt.support.verdict.Verdicts;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The files in which people say what is right. */
class GoldFuzzTest {
    @TempDir
    Path folder;

    @Test
    void damagedGoldLinksAreReadOrRefused() throws Exception {
        Corpus corpus = new Corpus(Text.of("a b", "a b c"), Text.of("a b", "a b"));
        new Fuzzer(folder.resolve("links"), file -> GoldLinks.read(file, corpus))
                .run(150, Samples.of("0-0 1?1\n0-1 2-0\n").tokens("-¦?¦1¦ 0-0"));
    }

    @Test
    void damagedGoldBeadsAreReadOrRefused() throws Exception {
        new Fuzzer(folder.resolve("beads"), file -> GoldBeads.read(new TextFile(file), 5, 5))
                .run(
                        150,
                        Samples.of("[0]:[0, 1]\n[1, 2]:[]:0.5\n\n[3] : [4] 1\n")
                                .tokens("[¦]¦:¦,¦1, ¦.")
                                .nest("[", "]"));
    }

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
