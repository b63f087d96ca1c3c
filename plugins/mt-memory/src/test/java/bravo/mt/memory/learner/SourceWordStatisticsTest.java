package bravo.mt.memory.learner;

import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.memory.learner.SourcePhraseStatistics.PhraseOccurrence;
import bravo.mt.support.WhitespaceWords;
import java.util.List;
import org.junit.jupiter.api.Test;

class SourceWordStatisticsTest {
    /** Three quarters of the weight has "screwdriver" nearby; the rest has it too, but elsewhere and out of order. */
    private final SourceWordStatistics habits = new SourceWordStatistics(
            "tournevis",
            List.of(
                    sighting(3, "tournevis .", "screwdriver .", "0-0 1-1", "screwdriver ."),
                    sighting(1, "tournevis ,", "screwdriver , see", "0-2 1-1", ", see")),
            0);

    @Test
    void supportNeedsAWordNearbyAndCooccurrenceOnlyInThePair() {
        assertThat(habits.support("screwdriver")).isEqualTo(3 / 5.0);
        assertThat(habits.cooccurrence("screwdriver")).isEqualTo(4 / 5.0);
        assertThat(habits.cooccurrence("hammer")).isZero();
    }

    @Test
    void occurrencesOutOfOrderCountAgainstThoseInOrder() {
        assertThat(habits.monotonicity()).isEqualTo((3 - 1) / 5.0);
    }

    private static PhraseOccurrence sighting(double weight, String source, String target, String links, String nearby) {
        RetrievedPair witness = new RetrievedPair(LinkRepairTest.pair(source, target, links), 1, 1);
        return new PhraseOccurrence(witness, 0, weight, List.of(), WhitespaceWords.of(nearby));
    }
}
