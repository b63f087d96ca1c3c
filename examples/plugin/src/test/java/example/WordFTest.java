package example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import bravo.mt.api.eval.Metric;
import bravo.mt.api.eval.Segment;
import bravo.mt.testkit.MetricContract;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class WordFTest extends MetricContract {
    @Override
    protected Metric plugin() {
        return new WordF();
    }

    @Test
    void isTheHarmonicMeanOfPrecisionAndRecallAgainstTheClosestReference() throws IOException {
        // Two of four words are right, and two of the reference's three are found.
        Segment segment = new Segment("", "dog the the runs.", List.of("a cat", "the dog sleeps"));
        double[] row = plugin().statistics(List.of(segment))[0];
        assertEquals(100 * 2 / (4.0 / 2 + 3.0 / 2), plugin().sentenceScore(row), 1e-9);
    }
}
