package bravo.mt.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class KeystrokesTest {
    @Test
    void thePapersCountsSaveAboutSixtyPercent() {
        assertThat(new Keystrokes()
                        .scores(new double[] {776, 1916})
                        .get("keystrokes")
                        .doubleValue())
                .isCloseTo(59.5, within(0.01));
    }

    @Test
    void aReplacedLetterCostsTwoStrokesAgainstTheNearestReference() throws IOException {
        assertThat(Scored.by(new Keystrokes(), "the cats", "a dog", "the bats"))
                .containsExactly(Map.entry("keystrokes", 75.0), Map.entry("strokes", 2L), Map.entry("letters", 8L));
    }

    @Test
    void emptyLinesSaveNothing() throws IOException {
        assertThat(Scored.by(new Keystrokes(), "", "word")).containsEntry("keystrokes", 0.0);
        assertThat(Scored.by(new Keystrokes(), "word", ""))
                .containsEntry("keystrokes", 0.0)
                .containsEntry("strokes", 4L);
    }

    @Test
    void strokesEqualThoseOfTheFullTable() {
        Random random = new Random(1);
        for (int trial = 0; trial < 500; trial++) {
            int[] from = randomEmoji(random);
            int[] to = randomEmoji(random);
            int[][] cost = new int[from.length + 1][to.length + 1];
            for (int i = 0; i <= from.length; i++) {
                for (int j = 0; j <= to.length; j++) {
                    if (i == 0 || j == 0) {
                        cost[i][j] = i + j;
                    } else {
                        cost[i][j] = from[i - 1] == to[j - 1]
                                ? cost[i - 1][j - 1]
                                : 1 + Math.min(cost[i - 1][j], cost[i][j - 1]);
                    }
                }
            }
            assertThat(new StrokeCounter(new String(to, 0, to.length)).strokesFrom(new String(from, 0, from.length)))
                    .isEqualTo(cost[from.length][to.length]);
        }
    }

    private static int[] randomEmoji(Random random) {
        return random.ints(random.nextInt(260), 0x1f600, 0x1f601 + random.nextInt(60))
                .toArray();
    }
}
