package bravo.mt.ibm.em;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bravo.mt.api.Job;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import bravo.mt.ibm.distortion.AbsoluteDistortion;
import bravo.mt.ibm.distortion.RelativeDistortion;
import bravo.mt.ibm.distortion.UniformDistortion;
import bravo.mt.ibm.model.FertilityModel;
import bravo.mt.ibm.model.IndependentModel;
import bravo.mt.ibm.model3.IndexedSentencePair;
import bravo.mt.ibm.model3.PlacementScorer;
import bravo.mt.ibm.position.AlignmentPrior;
import bravo.mt.ibm.position.DiagonalPrior;
import bravo.mt.ibm.position.Model2Prior;
import bravo.mt.ibm.position.UniformPrior;
import bravo.mt.ibm.table.ClassDistortions;
import bravo.mt.ibm.table.FertilityTable;
import bravo.mt.ibm.table.PlacementTable;
import bravo.mt.ibm.table.TranslationTable;
import bravo.mt.support.WordClasses;
import java.util.Arrays;
import java.util.Collections;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compares each step's counts with those of a list of all alignments. */
class ExpectedCountsTest {
    private static final int LIMIT = 4;
    private static final Corpus CORPUS = new Corpus(
            Text.of("a b c", "b a", "c a d b", "d", "a a b", "c d"),
            Text.of("x y z", "y x", "z x y", "w z", "x", "z w w"));

    private final EmLoop rounds = new EmLoop(EmTrainingPairs.of(CORPUS), Job.silent(1));
    private final IndependentModel model1 = independent(null, new UniformPrior());
    private final IndependentModel model2 = independent(model1, Model2Prior.uniform(LIMIT));

    static Stream<AlignmentPrior> positions() {
        return Stream.of(new UniformPrior(), Model2Prior.uniform(LIMIT), new DiagonalPrior(4, 0.1, LIMIT));
    }

    static Stream<FertilityEstimator> estimators() {
        ClassDistortions classes = ClassDistortions.layout(
                WordClasses.learn(CORPUS.source(), 2), WordClasses.learn(CORPUS.target(), 3), LIMIT);
        return Stream.of(
                new FertilityEstimator(CORPUS, new AbsoluteDistortion(), null, LIMIT, 3, null),
                new FertilityEstimator(CORPUS, new RelativeDistortion(), null, LIMIT, 3, null),
                new FertilityEstimator(CORPUS, new UniformDistortion(), null, LIMIT, 3, null),
                new FertilityEstimator(CORPUS, new RelativeDistortion(), classes, LIMIT, 3, null));
    }

    @ParameterizedTest
    @MethodSource("positions")
    void countsWithoutFertilitiesAreASumOverAllAlignments(AlignmentPrior positions) {
        IndependentModel model = independent(model1, positions);
        ExpectedCounts counts = rounds.count("", new IndependentStep(model, 0));
        Weight weight = each -> each.probability(model);

        check(counts, CountTable.TRANSLATION, weight, each -> each.translationCells(model.translations()));
        assertThat(counts.logLikelihood()).isCloseTo(logLikelihood(weight), within(1e-9));
    }

    @Test
    void linkProbabilitiesAloneGiveTheTranslationsOfOneMoreRound() {
        TranslationTable table = model2.translations();
        ExpectedCounts counts = rounds.count("", new TranslationInitStep(new PreviousModel(model2, CORPUS), table));

        check(counts, CountTable.TRANSLATION, each -> each.probability(model2), each -> each.translationCells(table));
    }

    @Test
    void theFirstFertilitiesAreASumOverAllAlignmentsOfModel2() {
        FertilityEstimator estimator =
                new FertilityEstimator(CORPUS, new AbsoluteDistortion(), null, LIMIT, LIMIT, null);
        FertilityTable table = estimator.fertilities();
        ExpectedCounts counts = rounds.count(
                "", new FertilityInitStep(new PreviousModel(model2, CORPUS), model2.translations(), estimator));

        check(counts, CountTable.FERTILITY, each -> each.probability(model2), each -> each.fertilityCells(table));
    }

    @ParameterizedTest
    @MethodSource("estimators")
    void countsWithFertilitiesAreASumOverTheBestAlignmentAndItsNeighbours(FertilityEstimator estimator) {
        FertilityModel model = new IbmTraining("", 0, EmTrainingPairs.of(CORPUS), Job.silent(1))
                .trainFertilityModel(model2, estimator);
        ExpectedCounts counts =
                rounds.count("", new FertilityStep(model, estimator, Collections.nCopies(CORPUS.size(), new int[0])));
        Weight weight = each -> {
            int[] best = model.climb(
                            new IndexedSentencePair(model.translations(), each.source, each.target), new int[0])
                    .producers();
            if (!each.isNear(best)) {
                return 0;
            }
            double logProbability = each.logProbability(model);
            assertThat(logProbability)
                    .isLessThanOrEqualTo(new Aligned(each.source, each.target, best).logProbability(model) + 1e-8);
            return Math.exp(logProbability);
        };

        check(counts, CountTable.TRANSLATION, weight, each -> each.translationCells(model.translations()));
        check(
                counts,
                CountTable.FERTILITY,
                weight,
                each -> each.fertilityCells(model.parameters().fertilities()));
        check(counts, CountTable.DISTORTION, weight, each -> each.distortionCells(model.placements()));
        check(counts, CountTable.NULL_WORD, weight, Aligned::nullOutcomes);
        assertThat(counts.logLikelihood()).isCloseTo(logLikelihood(weight), within(1e-4));
    }

    private static IndependentModel independent(@Nullable AlignmentModel previous, AlignmentPrior positions) {
        return new IbmTraining("", 1, EmTrainingPairs.of(CORPUS), Job.silent(1))
                .trainIndependentModel(previous, positions, 0, LIMIT);
    }

    private static void check(
            ExpectedCounts counts, CountTable table, Weight weight, Function<Aligned, IntStream> cells) {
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

        double probability(IndependentModel model) {
            double[] chances = new double[source.length * (target.length + 1)];
            Arrays.fill(chances, 1);
            model.positions().weigh(chances, source.length, target.length);
            assertThat(Arrays.stream(chances).sum()).isCloseTo(source.length, within(1e-9));
            return DoubleStream.concat(
                            translationCells(model.translations()).mapToDouble(model.translations()::probability),
                            positions().mapToDouble(at -> chances[at * (target.length + 1) + producers[at]]))
                    .reduce(1, (a, b) -> a * b);
        }

        double logProbability(FertilityModel model) {
            return model.parameters().logProduction(source, target, producers)
                    + distortionCells(model.placements())
                            .mapToDouble(model.placements()::logProbability)
                            .sum();
        }

        IntStream translationCells(TranslationTable table) {
            return positions()
                    .map(at -> table.pairs()
                            .cell(source[at], producers[at] == 0 ? table.nullWord() : target[producers[at] - 1]));
        }

        IntStream fertilityCells(FertilityTable table) {
            return IntStream.range(0, target.length).map(at -> table.cell(fertility(at + 1), target[at]));
        }

        IntStream distortionCells(PlacementTable table) {
            IntStream.Builder cells = IntStream.builder();
            new PlacementScorer(table, source, target).forEach(producers, cells);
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
