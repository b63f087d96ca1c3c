package bravo.mt.pipeline.align;

import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import bravo.mt.support.fuzz.Fuzzer;
import bravo.mt.support.fuzz.Samples;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GoldLinksFuzzTest {
    @TempDir
    Path folder;

    @Test
    void damagedGoldLinksAreReadOrRefused() throws Exception {
        Corpus corpus = new Corpus(Text.of("a b", "a b c"), Text.of("a b", "a b"));
        new Fuzzer(folder.resolve("links"), file -> GoldLinks.read(file, 0, corpus))
                .run(150, Samples.of("0-0 1?1\n0-1 2-0\n").tokens("-¦?¦1¦ 0-0"));
    }
}
