package bravo.mt.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TemporaryPathTest {
    @TempDir
    Path folder;

    @Test
    void whatIsWrittenAfterAnExitHasDeletedTheRestIsNotMovedIntoPlace() throws IOException {
        Path partial = folder.resolve("partial");
        try (TemporaryPath temporary = TemporaryPath.at(partial)) {
            Files.createDirectories(partial.resolve("first"));
            temporary.deleteAtExit();
            assertThat(partial).doesNotExist();
            Files.createDirectories(partial.resolve("second"));
            assertThatThrownBy(() -> temporary.whileWhole(() -> Files.move(partial, folder.resolve("model"))))
                    .isInstanceOf(InterruptedIOException.class);
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void whatIsKeptOutlastsClosingAndTheExit() throws IOException {
        try (TemporaryPath temporary = TemporaryPath.at(folder)) {
            temporary.keep();
            temporary.deleteAtExit();
        }
        assertThat(folder).exists();
    }
}
