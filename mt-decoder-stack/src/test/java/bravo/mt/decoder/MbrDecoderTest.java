package bravo.mt.decoder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class MbrDecoderTest {
    @Test
    void theGainIsBleuAgainstExpectedCounts() {
        ConsensusBleu consensus = new ConsensusBleu();
        consensus.add(List.of("a", "a"), 1);
        consensus.add(List.of("a", "b"), 3);
        // Expected counts: a 1.25, b 0.75, "a a" 0.25, "a b" 0.75.
        assertThat(consensus.gains())
                .containsExactly(
                        new double[] {Math.log(2.25 / 3 * 1.25 / 2) / 4, Math.log(2.75 / 3 * 1.75 / 2) / 4},
                        within(1e-12));
    }

    @Test
    void aLikelyOutlierLosesToTranslationsThatAgree() {
        ConsensusBleu consensus = new ConsensusBleu();
        consensus.add(List.of("x", "y", "z", "w"), 0.4);
        consensus.add(List.of("a", "b", "c", "d"), 0.3);
        consensus.add(List.of("a", "b", "c", "e"), 0.3);
        assertThat(consensus.gains()[1]).isGreaterThan(consensus.gains()[0]);
    }

    @Test
    void aLargeScaleKeepsTheBestPathFirstAndASmallOneReordersTheSameList() {
        RandomChart chart = new RandomChart(8, 3).addAny(10);
        List<int[]> plain = new CubeDecoder().search(chart, 20);
        assertThat(new MbrDecoder(new CubeDecoder(), 20, 1e6).search(chart, 1)).containsExactly(plain.get(0));
        assertThat(new MbrDecoder(new CubeDecoder(), 20, 0)
                        .search(chart, 20).stream().map(chart::words))
                .containsExactlyInAnyOrderElementsOf(
                        plain.stream().map(chart::words).toList())
                .isNotEqualTo(plain.stream().map(chart::words).toList());
    }
}
