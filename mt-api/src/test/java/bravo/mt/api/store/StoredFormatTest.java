package bravo.mt.api.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bravo.mt.api.BadInputException;
import bravo.mt.api.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoredFormatTest {
    private static final StoredFormat FORMAT = new StoredFormat("sample", 2);

    private Path file;

    @BeforeEach
    void writeSample(@TempDir Path folder) throws IOException {
        file = folder.resolve("sample.bin");
        FORMAT.write(file, out -> out.writeString("bravo"));
    }

    @Test
    void whatIsWrittenIsReadBackAcrossManyBuffers() throws IOException {
        double[] values = new Random(1).doubles(100_000).toArray();
        FORMAT.write(file, out -> {
            out.writeVocabulary(Text.of("été <unk>").vocabulary());
            out.writeDoubles(values);
            out.writeLong(Long.MIN_VALUE);
        });
        long last = FORMAT.read(file, in -> {
            assertThat(in.readVocabulary().ids(List.of("<unk>", "été"))).containsExactly(2, 1);
            assertThat(in.readDoubles()).isEqualTo(values);
            return in.readLong();
        });
        assertThat(last).isEqualTo(Long.MIN_VALUE);
    }

    @Test
    void aFileCutAnywhereIsRefused() throws IOException {
        byte[] whole = Files.readAllBytes(file);
        for (int length = 0; length < whole.length; length++) {
            Files.write(file, Arrays.copyOf(whole, length));
            assertRefused(FORMAT, "cut short");
        }
    }

    @Test
    void aFlippedByteAnywhereIsRefused() throws IOException {
        byte[] whole = Files.readAllBytes(file);
        for (int i = 0; i < whole.length; i++) {
            byte[] damaged = whole.clone();
            damaged[i] ^= (byte) 0x80;
            Files.write(file, damaged);
            assertRefused(FORMAT, "corrupt");
        }
    }

    @Test
    void newerOlderForeignAndMissingFilesEachHaveTheirMessage() throws IOException {
        assertRefused(new StoredFormat("sample", 1), "too new");
        assertRefused(new StoredFormat("sample", 3), "too old");
        assertRefused(new StoredFormat("other", 2), "not in the format 'other'");
        Files.delete(file);
        assertRefused(FORMAT, "missing");
    }

    @Test
    void aLaterVersionReadsAnOlderFileAndKnowsWhichItIs() throws IOException {
        StoredFormat later = new StoredFormat("sample", 3, 1);
        StoredFormat.Parser<String> parser = in -> in.readString() + (in.version() < 3 ? 0 : in.readInt());
        assertThat(later.read(file, parser)).isEqualTo("bravo0");
        later.write(file, out -> {
            out.writeString("bravo");
            out.writeInt(7);
        });
        assertThat(later.read(file, parser)).isEqualTo("bravo7");
    }

    @Test
    void aDamagedVersionIsNotTakenForAnotherThatIsRead() throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        bytes[24] = 3;
        Files.write(file, bytes);
        assertRefused(new StoredFormat("sample", 3, 1), "corrupt");
    }

    private void assertRefused(StoredFormat format, String fault) {
        assertThatThrownBy(() -> format.read(file, StoredInput::readString))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(file.toString(), fault);
    }
}
