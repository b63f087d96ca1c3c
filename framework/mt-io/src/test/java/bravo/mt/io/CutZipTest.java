package bravo.mt.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bravo.mt.api.BadInputException;
import bravo.mt.support.fuzz.Packing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CutZipTest {
    @TempDir
    Path folder;

    @Test
    void aZipWhoseCommentIsCutOffIsRefusedByName() throws IOException {
        byte[] zip = Packing.zip(Map.of("a", "tea".getBytes(UTF_8)));
        // An archive ends with the length of its comment.
        zip[zip.length - 2] = 9;
        TextFile file = new TextFile(Files.write(folder.resolve("a.zip"), zip));
        assertThatThrownBy(file::readAll)
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("a.zip is cut short");
    }
}
