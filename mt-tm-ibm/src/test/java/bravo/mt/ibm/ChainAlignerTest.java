package bravo.mt.ibm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import bravo.mt.api.align.Aligner;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.align.LexiconEntry;
import bravo.mt.api.align.Link;
import bravo.mt.api.text.Corpus;
import bravo.mt.ibm.distortion.AbsoluteDistortion;
import bravo.mt.ibm.model.FertilityModel;
import bravo.mt.ibm.model.IndependentModel;
import bravo.mt.ibm.model3.IndexedSentencePair;
import bravo.mt.ibm.position.DiagonalPrior;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ChainAlignerTest {
    private static final Corpus INVENTED = IbmAlignerTest.invented(600);
    private static final Job JOB = Job.silent(1);
    private static final List<String> SOURCE = IbmAlignerTest.words("f3 f1 f2");
    private static final List<String> TARGET = IbmAlignerTest.words("e3 e1 e2");
    private static final Aligner MODEL3 = new Model3Aligner(2, new AbsoluteDistortion(), 20, 5, null);
    private static final Aligner MODEL4 = new Model4Aligner(2, 5, 20, 5, null);

    @TempDir
    Path folder;

    static Stream<Aligner> aligners() {
        return Stream.of(
                new Model1Aligner(),
                new Model2Aligner(3, 20),
                new DiagonalAligner(),
                MODEL3,
                MODEL4,
                chain(new ByNumber(), new DiagonalAligner()),
                chain(new DiagonalAligner(), MODEL4),
                chain(new Model1Aligner(), new ByNumber(), chain(MODEL3, MODEL4)));
    }

    @ParameterizedTest
    @MethodSource("aligners")
    void learnsTheLexiconAndAlignsAnyPair(Aligner aligner) {
        AlignmentModel model = aligner.train(INVENTED, JOB);

        assertThat(model.lexicon("e1").orElseThrow().translations().keySet())
                .first()
                .isEqualTo("f1");
        assertThat(model.align(SOURCE, TARGET)).containsExactly(new Link(0, 0), new Link(1, 1), new Link(2, 2));
        assertThat(model.probabilities(SOURCE, TARGET).forward(1, 1)).isBetween(0.8, 1.0);
        assertThat(model.probabilities(List.of("jamais", "f1"), List.of("never", "e1"))
                        .forward(0, 0))
                .isBetween(0.0, 1.0);
        assertThat(model.align(List.of(), TARGET)).isEmpty();
        assertThat(model.probabilities(Collections.nCopies(1000, "f1"), TARGET).forwardLinks())
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("aligners")
    void aModelSavedByThreeThreadsGivesTheProbabilitiesOfOneTrainedByOne(Aligner aligner) throws IOException {
        AlignmentModel trained = aligner.train(INVENTED, JOB);
        aligner.train(INVENTED, Job.silent(3)).save(folder);
        AlignmentModel loaded = aligner.load(folder);

        for (int pair = 0; pair < 20; pair++) {
            assertThat(loaded.over(INVENTED).probabilities(pair))
                    .usingRecursiveComparison()
                    .isEqualTo(trained.over(INVENTED).probabilities(pair));
        }
    }

    @Test
    void hillClimbingKeepsItsGuideAfterLoading() throws IOException {
        Aligner aligner = chain(new ByNumber(), MODEL3, MODEL4);
        aligner.train(INVENTED, JOB).save(folder);

        assertThat(((FertilityModel) aligner.load(folder)).guide()).isEqualTo(new ByNumber());
    }

    @Test
    void aStartThatExceedsAFertilityIsMended() {
        FertilityModel model = (FertilityModel) MODEL4.train(INVENTED, JOB);
        IndexedSentencePair pair = model.pair(Collections.nCopies(8, "f1"), List.of("e1"));

        assertThat(model.climb(pair, new int[8]).fertility(0)).isBetween(3, 4);
        assertThat(model.climb(pair, new int[] {1, 1, 1, 1, 1, 1, 1, 1}).fertility(0))
                .isBetween(3, 4);
    }

    @Test
    void theTensionRisesOnTextThatKeepsItsOrder() {
        IndependentModel model = new DiagonalAligner().train(INVENTED, JOB);

        assertThat(((DiagonalPrior) model.positions()).tension()).isGreaterThan(6);
    }

    @Test
    void aChainWithoutStagesIsRefused() {
        assertThatThrownBy(ChainAlignerTest::chain).isInstanceOf(BadInputException.class);
    }

    private static Aligner chain(Aligner... stages) {
        return new ChainAligner(List.of(stages));
    }

    /** A user's aligner, which has links and no tables: it joins the words that end in the same number. */
    private record ByNumber() implements Aligner, AlignmentModel {
        @Override
        public AlignmentModel train(Corpus corpus, Job job) {
            return this;
        }

        @Override
        public AlignmentModel load(Path folder) {
            assertThat(folder).isDirectory();
            return this;
        }

        @Override
        public List<Link> align(List<String> source, List<String> target) {
            return IntStream.range(0, source.size())
                    .mapToObj(at -> new Link(at, target.indexOf(source.get(at).replace('f', 'e'))))
                    .filter(link -> link.target() >= 0)
                    .toList();
        }

        @Override
        public Optional<LexiconEntry> lexicon(String targetWord) {
            return Optional.empty();
        }

        @Override
        public void save(Path folder) {}
    }
}
