package bravo.mt.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFilesTest {
    @TempDir
    Path folder;

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = folder.resolve("scores");
        AtomicFiles.writeString(file, "old");
        assertThatThrownBy(() -> AtomicFiles.writeFile(file, AtomicFilesTest::failHalfway))
                .hasMessage("disk full");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("scores");
    }

    @Test
    void aFolderIsReplacedWholeOrNotAtAll() throws IOException {
        Path model = folder.resolve("model");
        AtomicFiles.writeFolder(model, temporary -> Files.createFile(temporary.resolve("old")));
        assertThatThrownBy(() -> AtomicFiles.writeFolder(model, temporary -> failHalfway(temporary.resolve("half"))))
                .hasMessage("disk full");
        assertThat(model.toFile().list()).containsExactly("old");
        AtomicFiles.writeFolder(model, temporary -> Files.createFile(temporary.resolve("new")));
        assertThat(model.toFile().list()).containsExactly("new");
        assertThat(folder.toFile().list()).containsExactly("model");
    }

    @Test
    void whatAKilledProcessLeftIsRemoved() throws IOException {
        Files.createFile(folder.resolve(".scores.partial-2000000000"));
        AtomicFiles.writeString(folder.resolve("scores"), "new");
        assertThat(folder.toFile().list()).containsExactly("scores");
    }

    @Test
    void aFolderThatAKilledProcessHadMovedAsideComesBackUnlessAnotherStandsThere() throws IOException {
        Path model = folder.resolve("model");
        Files.createDirectories(folder.resolve(".model.replaced-2000000000/old"));
        AtomicFiles.recover(model);
        assertThat(folder.toFile().list()).containsExactly("model");
        Files.createDirectories(folder.resolve(".model.replaced-2000000000/older"));
        AtomicFiles.recover(model);
        assertThat(model.toFile().list()).containsExactly("old");
    }

    @Test
    void aFolderThatStandsAsideIsNotReplacedUnseen() throws IOException {
        Path model = folder.resolve("model");
        Files.createDirectories(folder.resolve(".model.replaced-2000000000/old"));
        assertThatThrownBy(() -> AtomicFiles.writeFolder(model, temporary -> {}))
                .hasMessageContaining("run this again");
        assertThat(model.toFile().list()).containsExactly("old");
    }

    @Test
    void aFullDiskIsReportedUnderTheNameThatTheUserGave() {
        Path model = folder.resolve("model");
        assertThatThrownBy(() -> AtomicFiles.writeFolder(
                        model,
                        temporary -> AtomicFiles.writeFile(temporary.resolve("part"), part -> {
                            throw new IOException("No space left on device");
                        })))
                .hasMessage(model + ": No space left on device");
    }

    private static void failHalfway(Path file) throws IOException {
        Files.writeString(file, "half");
        throw new IOException("disk full");
    }
}
