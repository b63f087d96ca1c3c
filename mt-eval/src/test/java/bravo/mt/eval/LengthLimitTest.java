package bravo.mt.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bravo.mt.eval.edit.Wer;
import org.junit.jupiter.api.Test;

class LengthLimitTest {
    @Test
    void aLineIsRefusedOnlyIfBothItsSidesAreTooLong() {
        assertThatThrownBy(() -> new Wer().edits(new int[30_001], new int[30_002]))
                .hasMessageContainingAll("30,001 words", "wer takes at most 30,000");
        assertThat(new Wer().edits(new int[30_001], new int[1])).isEqualTo(30_000);

        String letters = "a".repeat(200_001);
        assertThatThrownBy(() -> new StrokeCounter(letters).strokesFrom(letters))
                .hasMessageContaining("keystrokes takes at most 200,000");
        assertThat(new StrokeCounter(letters).strokesFrom("a")).isEqualTo(200_000);
    }
}
