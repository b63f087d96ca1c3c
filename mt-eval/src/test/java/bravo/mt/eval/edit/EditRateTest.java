package bravo.mt.eval.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bravo.mt.api.eval.Segment;
import bravo.mt.eval.Scored;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class EditRateTest {
    @Test
    void theExampleOfSnoverEtAlHasFourEditsInThirteenWords() throws IOException {
        String output = "THIS WEEK THE SAUDIS denied information published in the new york times";
        String reference = "SAUDI ARABIA denied THIS WEEK information published in the AMERICAN new york times";
        assertThat(Scored.by(new Ter(), output, reference).get("ter").doubleValue())
                .isCloseTo(400.0 / 13, within(1e-9));
    }

    @Test
    void movingAPhraseIsOneEditForTerAndManyForWer() throws IOException {
        assertThat(Scored.by(new Ter(), "c d e a b", "a b c d e")).containsEntry("ter", 20.0);
        assertThat(Scored.by(new Wer(), "c d e a b", "a b c d e")).containsEntry("wer", 80.0);
    }

    @Test
    void emptyLinesHaveFiniteRates() throws IOException {
        assertThat(Scored.by(new Ter(), "", "")).containsEntry("ter", 0.0);
        assertThat(Scored.by(new Ter(), "a b", "")).containsEntry("ter", 100.0);
        assertThat(Scored.by(new Ter(), "", "a b")).containsEntry("ter", 100.0);
    }

    @Test
    void werIsTheFewestEditsAndTerIsNoMore() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            String output = words(random, random.nextInt(7));
            String reference = words(random, random.nextInt(7));
            List<Segment> segment = List.of(new Segment("", output, List.of(reference)));
            int fewest = fewestEdits(output.replace(" ", ""), reference.replace(" ", ""));
            assertThat(new Wer().statistics(segment)[0][0]).isEqualTo(fewest);
            assertThat(new Ter().statistics(segment)[0][0]).isBetween(Math.min(1.0, fewest), (double) fewest);
        }
    }

    @Test
    void theSearchEndsOnAThousandWordsThatMatchEverywhere() throws IOException {
        Random random = new Random(2);
        for (int length : new int[] {1, 30, 1000}) {
            assertThat(Scored.by(new Ter(), words(random, length), words(random, 1000))
                            .get("ter")
                            .doubleValue())
                    .isBetween(20.0, 100.0);
        }
    }

    private static String words(Random random, int length) {
        return random.ints(length, 'a', 'd').mapToObj(Character::toString).collect(Collectors.joining(" "));
    }

    private static int fewestEdits(String from, String to) {
        if (from.isEmpty() || to.isEmpty()) {
            return from.length() + to.length();
        }
        return Math.min(
                fewestEdits(from.substring(1), to.substring(1)) + (from.charAt(0) == to.charAt(0) ? 0 : 1),
                1 + Math.min(fewestEdits(from.substring(1), to), fewestEdits(from, to.substring(1))));
    }
}
