package bravo.mt.api.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MappedBitsTest {
    @Test
    void everyRangeOfBytesIsCopiedAcrossPieces(@TempDir Path folder) throws IOException {
        byte[] bytes = new byte[56];
        new Random(1).nextBytes(bytes);
        try (FileChannel channel = FileChannel.open(Files.write(folder.resolve("bits"), bytes))) {
            MappedBits bits = new MappedBits(channel, 0, bytes.length, 16);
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
