package bravo.mt.corpus.sentalign;

import bravo.mt.io.TextFile;
import bravo.mt.support.fuzz.Fuzzer;
import bravo.mt.support.fuzz.Samples;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GoldBeadsFuzzTest {
    @TempDir
    Path folder;

    @Test
    void damagedGoldBeadsAreReadOrRefused() throws Exception {
        new Fuzzer(folder.resolve("beads"), file -> GoldBeads.read(new TextFile(file), 5, 5))
                .run(
                        150,
                        Samples.of("[0]:[0, 1]\n[1, 2]:[]:0.5\n\n[3] : [4] 1\n")
                                .tokens("[¦]¦:¦,¦1, ¦.")
                                .nest("[", "]"));
    }
}
