package bravo.mt.api.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MappedBitsTest {
    @Test
    void everyFieldIsReadAcrossPieces(@TempDir Path folder) throws IOException {
        byte[] bytes = new byte[56];
        new Random(2).nextBytes(bytes);
        BitSet expected = BitSet.valueOf(bytes);
        try (FileChannel channel = FileChannel.open(Files.write(folder.resolve("bits"), bytes))) {
            MappedBits bits = new MappedBits(channel, 0, 5 * Long.SIZE, 11);
            for (int width : new int[] {0, 1, 13, MappedBits.MAX_WIDTH}) {
                for (int bit = 0; bit + width <= bits.length(); bit++) {
                    assertThat(BitSet.valueOf(new long[] {bits.get(bit, width)}))
                            .isEqualTo(expected.get(bit, bit + width));
                }
            }
        }
    }

    @Test
    void aTableThatReachesPastTheEndOfItsFileIsCorrupt(@TempDir Path folder) throws IOException {
        StoredFormat format = new StoredFormat("table", 1);
        Path file = folder.resolve("table");
        format.write(file, out -> out.writeLong(1000));
        assertThatThrownBy(() -> format.read(file, StoredInput::mapBits)).hasMessageContaining(file + " is corrupt");
    }

    @Test
    void everyRangeOfBytesIsCopiedAcrossPieces(@TempDir Path folder) throws IOException {
        byte[] bytes = new byte[56];
        new Random(1).nextBytes(bytes);
        try (FileChannel channel = FileChannel.open(Files.write(folder.resolve("bits"), bytes))) {
            MappedBits bits = new MappedBits(channel, 0, 5 * Long.SIZE, 16);
            for (int from = 0; from <= bytes.length; from++) {
                for (int to = from; to <= bytes.length; to++) {
                    byte[] copy = new byte[to - from];
                    bits.copy(from, copy);
                    assertThat(copy).isEqualTo(Arrays.copyOfRange(bytes, from, to));
                }
            }
        }
    }
}
