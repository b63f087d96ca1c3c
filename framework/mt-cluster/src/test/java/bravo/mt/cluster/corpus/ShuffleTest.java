package bravo.mt.cluster.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ShuffleTest {
    @Test
    void anyWindowIsThatOfTheWholeShuffle() {
        for (int size : new int[] {1, 7, 4096, 10_001}) {
            int[] whole = IntArrays.shuffle(IntStream.range(0, size).toArray(), new Random(-size));
            Shuffle shuffle = new Shuffle(size, -size);
            assertThat(shuffle.between(0, size / 3)).isEqualTo(Arrays.copyOfRange(whole, 0, size / 3));
            assertThat(shuffle.between(size / 3, size)).isEqualTo(Arrays.copyOfRange(whole, size / 3, size));
        }
    }
}
