package bravo.mt.ibm.hmm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bravo.mt.api.text.Text;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TrellisTest {
    private static final Language LANGUAGE = Language.of(Text.of("a b c").vocabulary(), new long[] {0, 1, 1, 1}, 5);

    @Test
    void forwardBackwardEqualsTheSumOverAllAlignments() {
        Random random = new Random(1);
        for (int trial = 0; trial < 60; trial++) {
            int steps = 1 + random.nextInt(4);
            int[] given = random.ints(1 + random.nextInt(10), 0, 4).toArray();
            Trellis trellis = new Trellis(10);
            randomJumps(random).fill(given, trellis.transitions);
            for (float[] row : trellis.emissions) {
                for (int place = 0; place < row.length; place++) {
                    row[place] = place > 0 && random.nextInt(4) == 0 ? 0 : 0.01f + random.nextFloat();
                }
            }
            Enumeration all = new Enumeration(trellis, steps, given.length);
            double total = all.walk(0, 0, 1);

            trellis.select(steps, given.length, 0);
            assertThat(trellis.forwardBackward()).isCloseTo(Math.log(total), within(1e-4));
            DirectionCounts counts = DirectionCounts.empty(LANGUAGE, LANGUAGE);
            for (int step = 0; step < steps; step++) {
                for (int place = 0; place <= given.length; place++) {
                    float posterior = trellis.posteriors[step][place];
                    assertThat((double) posterior).isCloseTo(all.links[step][place] / total, within(1e-5));
                    if (place > 0) {
                        trellis.countJumps(step, place, posterior, given, counts);
                    }
                }
            }
            double[] jumps = new double[Jumps.BUCKETS];
            for (int cell = 0; cell < Jumps.CELLS; cell++) {
                jumps[cell % Jumps.BUCKETS] += counts.departures()[cell];
            }
            assertThat(jumps)
                    .containsExactly(
                            Arrays.stream(all.jumps).map(sum -> sum / total).toArray(), within(5e-3));
        }
    }

    @Test
    void theJumpsFromEachPlaceSumToOne() {
        Random random = new Random(2);
        float[][] transitions = new float[32][31];
        randomJumps(random).fill(random.ints(30, 0, 4).toArray(), transitions);
        for (int from = 0; from <= 30; from++) {
            double sum = 0;
            for (float[] into : transitions) {
                sum += into[from];
            }
            assertThat(sum).isCloseTo(1, within(1e-5));
        }
    }

    private static Jumps randomJumps(Random random) {
        DirectionCounts counts = DirectionCounts.empty(LANGUAGE, LANGUAGE);
        Arrays.setAll(counts.departures(), cell -> random.nextInt(100));
        Arrays.setAll(counts.arrivals(), cell -> random.nextInt(100));
        return new Jumps(counts);
    }

    private static final class Enumeration {
        final double[][] links;
        final double[] jumps = new double[Jumps.BUCKETS];
        private final Trellis trellis;
        private final int length;

        Enumeration(Trellis trellis, int steps, int length) {
            this.trellis = trellis;
            this.length = length;
            links = new double[steps][length + 1];
        }

        /** The probability of all alignments that start as the one in hand. */
        double walk(int step, int from, double soFar) {
            if (step == links.length) {
                return soFar * trellis.transitions[length + 1][from];
            }
            double sum = 0;
            for (int place = 0; place <= length; place++) {
                double emitted = soFar * trellis.emissions[step][place];
                double all = place == 0
                        ? walk(step + 1, from, emitted)
                        : walk(step + 1, place, emitted * trellis.transitions[place][from]);
                links[step][place] += all;
                jumps[Jumps.bucket(place - from)] += place == 0 ? 0 : all;
                sum += all;
            }
            return sum;
        }
    }
}
