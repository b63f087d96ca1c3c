package bravo.mt.ibm.em;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bravo.mt.api.Job;
import bravo.mt.api.align.Distortion;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import bravo.mt.ibm.distortion.AbsoluteDistortion;
import bravo.mt.ibm.distortion.RelativeDistortion;
import bravo.mt.ibm.distortion.UniformDistortion;
import bravo.mt.ibm.model3.Alignment;
import bravo.mt.ibm.model3.Model3Parameters;
import bravo.mt.ibm.model3.Placements;
import bravo.mt.ibm.table.DistortionTable;
import bravo.mt.ibm.table.FertilityTable;
import bravo.mt.ibm.table.TranslationTable;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compares each step's counts with those of a list of all alignments. */
class ExpectedCountsTest {
    private static final int LIMIT = 4;
    private static final Corpus CORPUS = new Corpus(
            Text.of("a b c", "b a", "c a d b", "d", "a a b", "c d"),
            Text.of("x y z", "y x", "z x y", "w z", "x", "z w w"));

    private final Rounds rounds = new Rounds(CORPUS, Job.silent(1));
    private final Model1 model1 = rounds.train("Model 1", 1, Model1.uniform(CORPUS, 1));
    private final Model2 model2 = rounds.train("Model 2", 1, Model2.from(model1, LIMIT));

    static Stream<Distortion> distortions() {
        return Stream.of(new AbsoluteDistortion(), new RelativeDistortion(), new UniformDistortion());
    }

    @Test
    void model1CountsAreASumOverAllAlignments() {
        TranslationTable table = model1.translations();
        Counts counts = rounds.count("", model1);
        Weight weight = each -> each.translation(table) / Math.pow(each.target.length + 1, each.source.length);

        check(counts, Table.TRANSLATION, weight, each -> each.translationCells(table));
        assertThat(counts.logLikelihood()).isCloseTo(logLikelihood(weight), within(1e-9));
    }

    @Test
    void model2CountsAreASumOverAllAlignments() {
        Counts counts = rounds.count("", model2);

        check(counts, Table.TRANSLATION, this::model2Probability, each -> each.translationCells(model2.translations()));
        assertThat(counts.logLikelihood()).isCloseTo(logLikelihood(this::model2Probability), within(1e-9));
    }

    @Test
    void theFirstFertilitiesAreASumOverAllAlignmentsOfModel2() {
        Model3Estimator estimator = new Model3Estimator(CORPUS, new AbsoluteDistortion(), LIMIT, LIMIT, null);
        FertilityTable table = estimator.initial(model2.translations()).fertilities();
        Counts counts = rounds.count("", new Transfer(model2, estimator));

        check(counts, Table.FERTILITY, this::model2Probability, each -> each.fertilityCells(table));
    }

    @ParameterizedTest
    @MethodSource("distortions")
    void model3CountsAreASumOverTheBestAlignmentAndItsNeighbours(Distortion distortion) {
        Model3Estimator estimator = new Model3Estimator(CORPUS, distortion, LIMIT, 3, null);
        Model3Parameters model = rounds.once("", new Transfer(model2, estimator));
        Counts counts = rounds.count("", new Model3Step(model, estimator));
        Weight weight = each -> {
            Alignment best = model.bestAlignment(each.source, each.target).orElseThrow();
            if (!each.isNear(best.producers())) {
                return 0;
            }
            double logProbability = model.logProbability(each.source, each.target, each.producers);
            assertThat(logProbability).isLessThanOrEqualTo(best.logProbability() + 1e-8);
            return Math.exp(logProbability);
        };

        check(counts, Table.TRANSLATION, weight, each -> each.translationCells(model.translations()));
        check(counts, Table.FERTILITY, weight, each -> each.fertilityCells(model.fertilities()));
        check(counts, Table.DISTORTION, weight, each -> each.distortionCells(model.distortions()));
        check(counts, Table.NULL_WORD, weight, Aligned::nullOutcomes);
        assertThat(counts.logLikelihood()).isCloseTo(logLikelihood(weight), within(1e-4));
    }

    private double model2Probability(Aligned each) {
        double probability = each.translation(model2.translations());
        for (int position = 0; position < each.source.length; position++) {
            probability *= model2.position(each.producers[position], position, each.source.length, each.target.length);
        }
        return probability;
    }

    private static void check(Counts counts, Table table, Weight weight, Function<Aligned, IntStream> cells) {
        double[] expected = new double[counts.of(table).length];
        for (int pair = 0; pair < CORPUS.size(); pair++) {
            double total = alignments(pair).mapToDouble(weight).sum();
            alignments(pair)
                    .filter(each -> weight.applyAsDouble(each) > 0)
                    .forEach(each ->
                            cells.apply(each).forEach(cell -> expected[cell] += weight.applyAsDouble(each) / total));
        }
        assertThat(counts.of(table)).as(table.name()).containsExactly(expected, within(1e-4));
    }

    private static double logLikelihood(Weight weight) {
        return IntStream.range(0, CORPUS.size())
                .mapToDouble(
                        pair -> Math.log(alignments(pair).mapToDouble(weight).sum()))
                .sum();
    }

    private static Stream<Aligned> alignments(int pair) {
        int[] source = CORPUS.source().sentence(pair);
        int[] target = CORPUS.target().sentence(pair);
        int base = target.length + 1;
        return IntStream.range(0, (int) Math.pow(base, source.length)).mapToObj(number -> {
            int[] producers = new int[source.length];
            Arrays.setAll(producers, digit -> number / (int) Math.pow(base, digit) % base);
            return new Aligned(source, target, producers);
        });
    }

    private interface Weight extends ToDoubleFunction<Aligned> {}

    private record Aligned(int[] source, int[] target, int[] producers) {
        IntStream positions() {
            return IntStream.range(0, source.length);
        }

        int fertility(int producer) {
            return (int)
                    Arrays.stream(producers).filter(each -> each == producer).count();
        }

        double translation(TranslationTable table) {
            return translationCells(table).mapToDouble(table::probability).reduce(1, (a, b) -> a * b);
        }

        IntStream translationCells(TranslationTable table) {
            return positions()
                    .map(at -> table.pairs()
                            .cell(source[at], producers[at] == 0 ? table.nullWord() : target[producers[at] - 1]));
        }

        IntStream fertilityCells(FertilityTable table) {
            return IntStream.range(0, target.length).map(at -> table.cell(fertility(at + 1), target[at]));
        }

        IntStream distortionCells(DistortionTable table) {
            IntStream.Builder cells = IntStream.builder();
            new Placements(table, source.length, target.length).forEach(producers, cells);
            return cells.build();
        }

        IntStream nullOutcomes() {
            return IntStream.range(0, source.length - fertility(0)).map(trial -> trial < fertility(0) ? 1 : 0);
        }

        boolean isNear(int[] centre) {
            int[] changed =
                    positions().filter(at -> producers[at] != centre[at]).toArray();
            return changed.length < 2
                    || (changed.length == 2
                            && producers[changed[0]] == centre[changed[1]]
                            && producers[changed[1]] == centre[changed[0]]);
        }
    }
}
