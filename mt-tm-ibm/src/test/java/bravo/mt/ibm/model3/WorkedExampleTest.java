package bravo.mt.ibm.model3;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import bravo.mt.api.text.Text;
import bravo.mt.ibm.distortion.AbsoluteDistortion;
import bravo.mt.ibm.distortion.RelativeDistortion;
import bravo.mt.ibm.distortion.UniformDistortion;
import bravo.mt.ibm.table.DistortionTable;
import bravo.mt.ibm.table.FertilityTable;
import bravo.mt.ibm.table.TranslationTable;
import bravo.mt.ibm.table.WordPairIndex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Section 3 of Brown et al. 1990: (Le chien est battu par Jean | John(6) does beat(3,4) the(1) dog(2)). */
class WorkedExampleTest {
    private static final Text FRENCH = Text.of("Le chien est battu par Jean");
    private static final Text ENGLISH = Text.of("John does beat the dog");
    private static final int[] PRODUCERS = {4, 5, 3, 3, 0, 1};

    /** The paper's product, with the probabilities of {@link #model}; the null word brings 1 word in 5 trials. */
    private static final double WORDS =
            (0.9 * 0.95) * 0.7 * (0.5 * 0.3 * 0.4) * (0.8 * 0.6) * (0.85 * 0.75) * (5 * 0.1 * Math.pow(0.9, 4) * 0.2);

    @Test
    void theProbabilityIsThePapersProductTimesTheOrdersOfEstBattu() {
        Model3Parameters model = model(DistortionTable.initial(new UniformDistortion(), 6));

        ScoredAlignment best =
                model.bestAlignment(FRENCH.sentence(0), ENGLISH.sentence(0)).orElseThrow();

        assertThat(best.producers()).containsExactly(PRODUCERS);
        assertThat(best.logProbability()).isCloseTo(Math.log(WORDS * 2 / Math.pow(6, 5)), within(1e-6));
    }

    @Test
    void anAbsolutePlaceDependsOnTheProducersPlace() {
        int[][] placements = {{6, 1}, {3, 3}, {4, 3}, {1, 4}, {2, 5}};
        DistortionTable empty = DistortionTable.initial(new AbsoluteDistortion(), 6);
        double[] counts = new double[empty.cells()];
        Arrays.stream(placements).forEach(each -> counts[empty.cell(each[0], each[1], true, 6)] = 1);
        double alone = (1 + 1.0 / 6) / 2;
        double shared = (1 + 1.0 / 6) / 3;

        assertThat(probability(DistortionTable.normalize(new AbsoluteDistortion(), 6, counts)))
                .isCloseTo(WORDS * 2 * Math.pow(alone, 3) * shared * shared, withinPercentage(1e-4));
    }

    @Test
    void chainedWordsFollowTheCentreOfTheLastFertileWordInOneOrder() {
        DistortionTable table = DistortionTable.initial(new RelativeDistortion(), 6);
        List<Integer> cells = new ArrayList<>();
        new PlacementScorer(table, new int[6], new int[5]).forEach(PRODUCERS, cells::add);

        assertThat(cells)
                .containsExactly(
                        table.cell(6, 0, true, 6),
                        table.cell(3, 6, true, 6),
                        table.cell(4, 3, false, 6),
                        table.cell(1, 4, true, 6),
                        table.cell(2, 1, true, 6));
        assertThat(probability(table)).isCloseTo(WORDS / Math.pow(12, 4) / 5, withinPercentage(1e-4));
    }

    private static double probability(DistortionTable distortions) {
        return Math.exp(model(distortions).logProbability(FRENCH.sentence(0), ENGLISH.sentence(0), PRODUCERS));
    }

    private static Model3Parameters model(DistortionTable distortions) {
        // A row for the unknown word, each English word and the null word; the unknown French word takes what is left.
        double[][] translations = {
            {1, 0, 0, 0, 0, 0, 0},
            {0.05, 0, 0, 0, 0, 0, 0.95},
            {1, 0, 0, 0, 0, 0, 0},
            {0.3, 0, 0, 0.3, 0.4, 0, 0},
            {0.4, 0.6, 0, 0, 0, 0, 0},
            {0.25, 0, 0.75, 0, 0, 0, 0},
            {0.8, 0, 0, 0, 0, 0.2, 0}
        };
        double[] fertilities = {
            0.2, 0.6, 0.2, 0.05, 0.9, 0.05, 0.7, 0.2, 0.1, 0.1, 0.4, 0.5, 0.1, 0.8, 0.1, 0.1, 0.85, 0.05
        };
        WordPairIndex pairs =
                WordPairIndex.of(Collections.nCopies(7, IntStream.range(0, 7).toArray()));
        double[] counts = new double[pairs.cells()];
        for (int english = 0; english < 7; english++) {
            for (int french = 0; french < 7; french++) {
                counts[pairs.cell(french, english)] = translations[english][french];
            }
        }
        return new Model3Parameters(
                FRENCH.vocabulary(),
                ENGLISH.vocabulary(),
                TranslationTable.normalize(pairs, counts),
                new FertilityTable(2, fertilities),
                0.1,
                distortions);
    }
}
