package bravo.mt.glossary.generation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.function.ObjIntConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PatternPosteriorsTest {
    private final Random random = new Random(1988);

    @Test
    void withOneTargetWordThePosteriorsAreThoseOfTheSumOverAllPatterns() {
        for (PositionModel layout : PositionModel.values()) {
            PatternFactors factors = factors(layout, 4, 1, false);
            assertThat(errors(factors).max().orElseThrow()).isLessThan(1e-6);
        }
    }

    @Test
    void withOnePossibleParentThePosteriorsAreThoseOfTheSumOverAllPatterns() {
        for (PositionModel layout : PositionModel.values()) {
            // Word 2 comes from source word 0; each other word is its child, or comes from a source word of its own.
            PatternFactors factors = factors(layout, 5, 5, false);
            for (int k = 0; k < 5; k++) {
                for (int other = 0; other < 5; other++) {
                    factors.primary[k][other] *= other == (k + 3) % 5 ? 1 : 0;
                    factors.secondary[k][other] *= other == 2 ? 1 : 0;
                }
            }
            assertThat(errors(factors).max().orElseThrow()).isLessThan(1e-5);
        }
    }

    @Test
    void onAnyTinyPairThePosteriorsAreNearThoseOfTheSumOverAllPatterns() {
        for (PositionModel layout : PositionModel.values()) {
            double error = IntStream.range(0, 40)
                    .mapToDouble(trial -> errors(factors(layout, 2 + trial % 3, 3 + trial % 2, true))
                            .average()
                            .orElseThrow())
                    .average()
                    .orElseThrow();
            assertThat(error).isLessThan(0.05);
        }
    }

    private PatternFactors factors(PositionModel layout, int m, int n, boolean peaked) {
        PatternFactors factors = new PatternFactors(layout, m, n);
        rows(factors).forEach(row -> Arrays.setAll(row, i -> Math.pow(0.05 + random.nextDouble(), peaked ? 4 : 1)));
        IntStream.range(0, n).forEach(k -> factors.secondary[k][k] = 0);
        return factors;
    }

    private static DoubleStream errors(PatternFactors factors) {
        double[] exact =
                rows(enumerate(factors)).flatMapToDouble(Arrays::stream).toArray();
        double[] found = rows(PatternPosteriors.posterior(factors, GenerationTraining.SWEEPS))
                .flatMapToDouble(Arrays::stream)
                .toArray();
        return IntStream.range(0, exact.length).mapToDouble(i -> Math.abs(exact[i] - found[i]));
    }

    private static Stream<double[]> rows(PatternFactors factors) {
        return Stream.of(new double[][] {factors.nullWord}, factors.primary, factors.secondary, factors.secondaryCount)
                .flatMap(Arrays::stream);
    }

    /** Tries every origin for every target word: a source position, or m plus the position of a parent. */
    private static PatternFactors enumerate(PatternFactors factors) {
        int m = factors.nullWord.length;
        int n = factors.primary.length;
        PatternFactors sums = new PatternFactors(factors.layout, m, n);
        double total = 0;
        for (int code = 0; code < Math.pow(m + n, n); code++) {
            int[] origins = new int[n];
            int rest = code;
            for (int k = 0; k < n; k++) {
                origins[k] = rest % (m + n);
                rest /= m + n;
            }
            if (isPattern(origins, m)) {
                double[] product = {1};
                events(factors, origins, (row, i) -> product[0] *= row[i]);
                events(sums, origins, (row, i) -> row[i] += product[0]);
                total += product[0];
            }
        }
        double all = total;
        rows(sums).forEach(row -> Arrays.setAll(row, i -> row[i] / all));
        return sums;
    }

    private static boolean isPattern(int[] origins, int m) {
        int used = 0;
        for (int origin : origins) {
            if (origin < m ? (used >> origin & 1) == 1 : origins[origin - m] >= m) {
                return false;
            }
            used |= 1 << origin;
        }
        return true;
    }

    /** Visits the factors of formula 4.1 or 5.2 that a pattern has. */
    private static void events(PatternFactors factors, int[] origins, ObjIntConsumer<double[]> event) {
        int m = factors.nullWord.length;
        int sides = factors.layout.sides;
        int[] children = new int[origins.length * sides];
        boolean[] speaks = new boolean[m];
        for (int k = 0; k < origins.length; k++) {
            if (origins[k] < m) {
                speaks[origins[k]] = true;
                event.accept(factors.primary[k], origins[k]);
            } else {
                int parent = origins[k] - m;
                children[parent * sides + (k < parent ? 0 : sides - 1)]++;
                event.accept(factors.secondary[k], parent);
            }
        }
        IntStream.range(0, m).filter(h -> !speaks[h]).forEach(h -> event.accept(factors.nullWord, h));
        IntStream.range(0, children.length)
                .filter(side -> origins[side / sides] < m)
                .forEach(side -> event.accept(factors.secondaryCount[side], children[side]));
    }
}
