package bravo.mt.corpus.sentalign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BeadLatticeTest {
    @Test
    void confidencesAreThePosteriorsOfAllAlignmentsListed() {
        Random random = new Random(1);
        for (int trial = 0; trial < 50; trial++) {
            Anchor end = new Anchor(1 + random.nextInt(5), 1 + random.nextInt(5));
            double[] scores = random.doubles(6 * 6 * 6 * 6, -4, 2).toArray();
            BeadModel model = (i, sources, j, targets) -> scores[((i * 6 + sources) * 6 + j) * 6 + targets];
            Map<String, Double> sums = new HashMap<>();
            double total = list(model, new Bead(0, 0, 0, 0, 1), end, 1, sums);
            List<Bead> beads = BeadLattice.search(SearchBand.around(List.of(new Anchor(0, 0), end), 5), model);
            assertThat(beads).isNotEmpty();
            for (Bead bead : beads) {
                assertThat(bead.confidence()).isCloseTo(sums.getOrDefault(bead.toText(), 0.0) / total, within(1e-4));
            }
        }
    }

    @Test
    void theBandWidensToAPathFarFromTheAnchors() {
        BeadModel shifted = (i, sources, j, targets) ->
                sources * targets == 0 ? -2 : sources * targets == 1 ? 5 - Math.abs(i - j - 60) / 5.0 : -100;
        List<Anchor> corners = List.of(new Anchor(0, 0), new Anchor(500, 500));
        assertThat(BandedSearch.search(corners, 1000, band -> shifted, 1))
                .extracting(Bead::toText)
                .contains("[260]:[200]");
    }

    /** The weight of all paths that go on from a bead, each also added to the sum of every bead on it. */
    private static double list(BeadModel model, Bead last, Anchor end, double weight, Map<String, Double> sums) {
        int i = last.sourceTo();
        int j = last.targetTo();
        double total = end.equals(new Anchor(i, j)) ? weight : 0;
        for (int sources = 0; i + sources <= end.source(); sources++) {
            for (int targets = 0; j + targets <= end.target(); targets++) {
                Bead bead = new Bead(i, i + sources, j, j + targets, 1);
                if (bead.isPair() ? sources + targets <= 6 : sources + targets == 1) {
                    boolean sameGap =
                            !bead.isPair() && sources == i - last.sourceFrom() && targets == j - last.targetFrom();
                    double odds = Math.exp(model.score(i, sources, j, targets))
                            + (sameGap ? Math.exp(BeadLattice.GAP_CONTINUES) : 0);
                    double paths = list(model, bead, end, weight * odds, sums);
                    sums.merge(bead.toText(), paths, Double::sum);
                    total += paths;
                }
            }
        }
        return total;
    }
}
