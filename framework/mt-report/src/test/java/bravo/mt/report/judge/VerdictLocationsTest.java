package bravo.mt.report.judge;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerdictLocationsTest {
    @Test
    void theDefaultStoreIsThatOfTheRunsUnlessTheFolderHasItsOwn(@TempDir Path folder) throws IOException {
        Path run = Files.createDirectories(folder.resolve("runs/bigram"));
        assertThat(VerdictLocations.inWorkingFolder(folder)).isEqualTo(VerdictLocations.forRun(run));
        Path own = Files.createFile(folder.resolve("bravo.verdicts"));
        assertThat(VerdictLocations.inWorkingFolder(folder).file()).isEqualTo(own);
    }
}
