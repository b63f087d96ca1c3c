package bravo.mt.pipeline.judge;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoresTest {
    @Test
    void theDefaultStoreIsThatOfTheRunsUnlessTheFolderHasItsOwn(@TempDir Path folder) throws IOException {
        Path run = Files.createDirectories(folder.resolve("runs/bigram"));
        assertThat(Stores.inWorkingFolder(folder)).isEqualTo(Stores.forRun(run));
        Path own = Files.createFile(folder.resolve("bravo.verdicts"));
        assertThat(Stores.inWorkingFolder(folder).file()).isEqualTo(own);
    }
}
