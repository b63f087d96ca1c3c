package bravo.mt.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DeleteOnExitTest {
    @TempDir
    Path folder;

    @Test
    void whatIsWrittenAfterAnExitHasDeletedTheRestIsNotMovedIntoPlace() throws IOException {
        Path partial = folder.resolve("partial");
        try (DeleteOnExit temporary = DeleteOnExit.of(partial)) {
            Files.createDirectories(partial.resolve("first"));
            temporary.deleteAtExit();
            assertThat(partial).doesNotExist();
            Files.createDirectories(partial.resolve("second"));
            assertThatThrownBy(() -> temporary.unlessDeleted(path -> Files.move(partial, folder.resolve("model"))))
                    .isInstanceOf(InterruptedIOException.class);
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void whatIsKeptOutlastsClosingAndTheExit() throws IOException {
        try (DeleteOnExit temporary = DeleteOnExit.of(folder)) {
            temporary.keep();
            temporary.deleteAtExit();
        }
        assertThat(folder).exists();
    }
}
