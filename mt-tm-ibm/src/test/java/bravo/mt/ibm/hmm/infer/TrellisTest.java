package bravo.mt.ibm.hmm.infer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bravo.mt.api.text.Text;
import bravo.mt.ibm.hmm.table.DirectionCounts;
import bravo.mt.ibm.hmm.table.JumpTable;
import bravo.mt.ibm.hmm.text.StemmedVocabulary;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TrellisTest {
    private static final StemmedVocabulary LANGUAGE =
            StemmedVocabulary.of(Text.of("a b c").vocabulary(), new long[] {0, 1, 1, 1}, 5);

    @Test
    void forwardBackwardEqualsTheSumOverAllAlignments() {
        Random random = new Random(1);
        for (int trial = 0; trial < 60; trial++) {
            int steps = 1 + random.nextInt(4);
            int[] given = random.ints(1 + random.nextInt(10), 0, 4).toArray();
            Trellis trellis = new Trellis(10);
            trellis.transitions.fill(randomJumps(random), given);
            Emissions emissions = randomEmissions(random, steps, given.length);
            Enumeration all = new Enumeration(emissions, trellis.transitions);
            double total = all.walk(0, 0, 1);

            CandidateLinks links = trellis.links;
            links.select(emissions, 0);
            assertThat(trellis.forwardBackward(0)).isCloseTo(Math.log(total), within(1e-4));
            float[] posteriors = links.table(given.length, 1);
            DirectionCounts counts = DirectionCounts.empty(LANGUAGE, LANGUAGE);
            for (int step = 0; step < steps; step++) {
                assertThat((double) links.unlinked[step]).isCloseTo(all.links[step][0] / total, within(1e-5));
                for (int word = 0; word < given.length; word++) {
                    assertThat((double) posteriors[step * given.length + word])
                            .isCloseTo(all.links[step][word + 1] / total, within(1e-5));
                }
                for (int link = links.starts[step]; link < links.starts[step + 1]; link++) {
                    trellis.countJumps(step, link, links.posteriors[link], counts);
                }
            }
            double[] jumps = new double[JumpTable.BUCKETS];
            for (int cell = 0; cell < JumpTable.CELLS; cell++) {
                jumps[cell % JumpTable.BUCKETS] += counts.departures()[cell];
            }
            assertThat(jumps)
                    .containsExactly(
                            Arrays.stream(all.jumps).map(sum -> sum / total).toArray(), within(5e-3));
        }
    }

    @Test
    void droppingNegligibleLinksHardlyMovesTheOthers() {
        Random random = new Random(3);
        for (int length : new int[] {20, 300}) {
            Trellis trellis = new Trellis(length);
            trellis.transitions.fill(
                    randomJumps(random), random.ints(length, 0, 4).toArray());
            Emissions emissions = randomEmissions(random, length, length);
            trellis.links.select(emissions, 0);
            trellis.forwardBackward(0);
            int all = trellis.links.starts[length];
            float[] exact = trellis.links.table(length, 1);

            trellis.forwardBackward(0.001f);
            assertThat(trellis.links.starts[length]).isLessThan(all);
            assertThat(trellis.links.table(length, 1)).containsExactly(exact, within(0.002f));
        }
    }

    @Test
    void theJumpsFromEachPlaceSumToOne() {
        Random random = new Random(2);
        JumpTable jumps = randomJumps(random);
        for (int length = 1; length <= 30; length++) {
            Transitions transitions = new Transitions(length);
            transitions.fill(
                    length % 2 == 0 ? jumps : jumps.softened(),
                    random.ints(length, 0, 4).toArray());
            for (int from = 0; from <= length; from++) {
                double sum = 0;
                for (float[] into : transitions.weights) {
                    sum += into[from] * transitions.scales[from];
                }
                assertThat(sum).isCloseTo(1, within(1e-5));
            }
        }
    }

    private static Emissions randomEmissions(Random random, int steps, int width) {
        Emissions emissions = new Emissions(Math.max(steps, width));
        emissions.steps = steps;
        emissions.width = width;
        for (int step = 0; step < steps; step++) {
            emissions.unlinked[step] = 0.01f + random.nextFloat();
            for (int word = 0; word < width; word++) {
                emissions.links[step * width + word] =
                        random.nextInt(4) == 0 ? 0 : (float) Math.pow(random.nextFloat(), 4);
            }
        }
        return emissions;
    }

    private static JumpTable randomJumps(Random random) {
        DirectionCounts counts = DirectionCounts.empty(LANGUAGE, LANGUAGE);
        Arrays.setAll(counts.departures(), cell -> random.nextInt(100));
        Arrays.setAll(counts.arrivals(), cell -> random.nextInt(100));
        return new JumpTable(counts);
    }

    private static final class Enumeration {
        final double[][] links;
        final double[] jumps = new double[JumpTable.BUCKETS];
        private final Emissions emissions;
        private final Transitions transitions;
        private final int length;

        Enumeration(Emissions emissions, Transitions transitions) {
            this.emissions = emissions;
            this.transitions = transitions;
            length = emissions.width;
            links = new double[emissions.steps][length + 1];
        }

        private double jump(int from, int to) {
            return transitions.weights[to][from] * transitions.scales[from];
        }

        /** The probability of all alignments that start as the one in hand. */
        double walk(int step, int from, double soFar) {
            if (step == links.length) {
                return soFar * jump(from, length + 1);
            }
            double sum = 0;
            for (int position = 0; position <= length; position++) {
                double emitted = soFar
                        * (position == 0 ? emissions.unlinked[step] : emissions.links[step * length + position - 1]);
                double all = position == 0
                        ? walk(step + 1, from, emitted)
                        : walk(step + 1, position, emitted * jump(from, position));
                links[step][position] += all;
                jumps[JumpTable.bucket(position - from)] += position == 0 ? 0 : all;
                sum += all;
            }
            return sum;
        }
    }
}
