package bravo.mt.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bravo.mt.api.eval.Metric;
import bravo.mt.api.eval.Segment;
import bravo.mt.eval.edit.Ter;
import bravo.mt.eval.overlap.Bleu;
import bravo.mt.eval.overlap.Chrf;
import bravo.mt.eval.overlap.ChrfPlusPlus;
import bravo.mt.eval.overlap.Tokenization;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class SettingsTest {
    private static final List<Segment> SEGMENTS = List.of(
            new Segment(
                    "",
                    "Yesterday, the House (at last) voted for 3.5 € more.",
                    List.of(
                            "The house voted yesterday for €3.5 more, at last.",
                            "At last the House approved 3.5 € more yesterday.")),
            new Segment("", "«Hear, hear!»", List.of("Hear, hear!", "Bravo!")),
            new Segment("", "", List.of("Order.", "Order, please.")));

    /** The scores are those of sacreBLEU 2.6.0 with the same settings. */
    static Stream<Arguments> settings() {
        return Stream.of(
                Arguments.of(new Bleu(), 19.1100),
                Arguments.of(new Bleu(true, Tokenization.INTL, Bleu.Smoothing.EXP, 4), 25.4066),
                Arguments.of(new Bleu(false, Tokenization.CHAR, Bleu.Smoothing.NONE, 6), 55.8398),
                Arguments.of(new Bleu(false, Tokenization.NONE, Bleu.Smoothing.FLOOR, 4), 6.5006),
                Arguments.of(new Bleu(false, Tokenization.MTEVAL, Bleu.Smoothing.ADD_ONE, 4), 24.8896),
                Arguments.of(new Chrf(), 55.5069),
                Arguments.of(new Chrf(true, 4, 1, 3, true), 73.5252),
                Arguments.of(new ChrfPlusPlus(), 50.6085),
                Arguments.of(new Ter(), 91.6667),
                Arguments.of(new Ter(false, Tokenization.NONE, false), 75.0000));
    }

    @ParameterizedTest
    @MethodSource("settings")
    void eachSettingGivesSacreBleusScoreAgainstTwoReferences(Metric metric, double expected) throws IOException {
        assertThat(Scored.by(metric, SEGMENTS).values().iterator().next().doubleValue())
                .isCloseTo(expected, within(1e-4));
    }

    @Test
    void settingsThatDifferHaveSignaturesThatDiffer() {
        assertThat(settings().map(each -> ((Metric) each.get()[0]).signature())).doesNotHaveDuplicates();
    }

    @Test
    void aShortSentenceIsScoredByTheOrdersThatItHas() {
        double[] row = new Bleu().statistics(List.of(new Segment("", "hear hear", List.of("hear hear"))))[0];
        assertThat(new Bleu().sentenceScore(row)).isEqualTo(100);
        assertThat(new Bleu().scores(row)).containsEntry("bleu", 0.0);
    }
}
