package bravo.mt.ibm.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bravo.mt.api.Job;
import bravo.mt.api.align.Distortion;
import bravo.mt.api.search.Engine;
import bravo.mt.api.search.Option;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.ibm.distortion.AbsoluteDistortion;
import bravo.mt.ibm.distortion.RelativeDistortion;
import bravo.mt.ibm.model3.Model3Parameters;
import bravo.mt.ibm.table.DistortionTable;
import bravo.mt.ibm.table.FertilityTable;
import bravo.mt.ibm.table.TranslationTable;
import bravo.mt.ibm.table.WordPairIndex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WordEngineTest {
    private final Corpus corpus = LinkedPairs.corpus();
    private final Model3Parameters counted = Model3FromLinks.estimate(corpus, new LinkedPairs(), Job.silent(2));
    private final Engine engine = engine(counted);

    @Test
    void anotherAlignersLinksGiveRelativeFrequencies() {
        int not = counted.targetVocabulary().id("not");
        assertThat(counted.translations().probability(counted.sourceVocabulary().id("pas"), not))
                .isEqualTo(0.5);
        assertThat(counted.fertilities().probability(2, not)).isGreaterThan(2 / 3.0);
        assertThat(counted.p1()).isEqualTo((1 + 1.0) / (16 + 2));
    }

    @Test
    void proposesInfertileWordsTheNullWordAndWordsThatAreNotAdjacent() {
        assertThat(show(engine.propose(words("jean ne mange pas par"))))
                .contains("[john][0]", "[does][]", "[not][1, 3]", "[][4]")
                .doesNotHaveDuplicates();
    }

    @Test
    void anUnknownWordCanOnlyBeCarriedThrough() {
        List<Option> options = new ArrayList<>(engine.propose(words("ne Zoé pas")));
        options.removeIf(option -> Arrays.binarySearch(option.positions(), 1) < 0);
        assertThat(show(options)).containsExactly("[Zoé][1]");
    }

    @Test
    void theUnknownWordIsNeverProposed() {
        Vocabulary few = Text.of("john not").vocabulary();
        Corpus limited = new Corpus(corpus.source(), corpus.target().in(few));
        Engine small = engine(Model3FromLinks.estimate(limited, new LinkedPairs(), Job.silent(1)));
        assertThat(small.propose(words("jean ne mange pas")).stream().flatMap(option -> option.words().stream()))
                .containsOnly("john", "not", "mange");
    }

    @Test
    void thePapersExampleIsExplainedInItsNotation() {
        List<String> input = words("le chien est battu par jean");
        List<Option> path =
                engine.derive(input, words("john does beat the dog")).orElseThrow();
        assertThat(show(path))
                .containsExactly("[john][5]", "[does][]", "[beat][2, 3]", "[the][0]", "[dog][1]", "[][4]");
        assertThat(new Replay(engine, input, path).labels)
                .contains("Pr(fertility = 0 | does)", "Pr(fertility = 2 | beat)", "Pr(battu | beat)", "2!")
                .contains("Pr(fertility = 1 | <null>)", "Pr(par | <null>)", "Pr(i = 6 | j = 1, l = 6)");
    }

    @Test
    void everyPathScoresAsItsAlignmentDoesAndTheBestIsDerived() {
        Random random = new Random(1);
        for (int trial = 0; trial < 40; trial++) {
            Model3Parameters model =
                    randomModel(trial % 2 == 0 ? new AbsoluteDistortion() : new RelativeDistortion(), random);
            List<String> input = sample(model.sourceVocabulary(), 1 + random.nextInt(5), random);
            List<String> output = sample(model.targetVocabulary(), 1 + random.nextInt(3), random);
            checkAllAlignments(model, input, output);
        }
    }

    @Test
    void anOutputBeyondTheModelsLimitHasAScoreButNoDerivation() {
        List<String> input = words("jean");
        InputSentence sentence = new InputSentence(counted, input);
        List<Option> path = new ArrayList<>(Collections.nCopies(30, sentence.option(2, "does")));
        path.add(sentence.option(1, "john", 0));
        assertThat(new Replay(engine, input, path).score).isFinite();
        assertThat(engine.derive(input, Collections.nCopies(31, "john"))).isEmpty();
    }

    private void checkAllAlignments(Model3Parameters model, List<String> input, List<String> output) {
        Engine scorer = engine(model);
        InputSentence sentence = new InputSentence(model, input);
        int[] target = model.targetVocabulary().ids(output);
        int base = target.length + 1;
        double best = Double.NEGATIVE_INFINITY;
        for (int code = 0; code < Math.pow(base, input.size()); code++) {
            int[] producers = IntStream.iterate(code, rest -> rest / base)
                    .limit(input.size())
                    .map(rest -> rest % base)
                    .toArray();
            List<Option> path = WordEngine.path(sentence, output, producers);
            // The null word's options may stand anywhere.
            if (path.size() > output.size()) {
                path.add(code % path.size(), path.remove(path.size() - 1));
            }
            Replay replay = new Replay(scorer, input, path);
            double expected = model.logProbability(sentence.ids(), target, producers);
            assertThat(replay.score).isCloseTo(expected, within(1e-9));
            assertThat(replay.named).isCloseTo(expected, within(1e-9));
            best = Math.max(best, expected);
        }
        assertThat(new Replay(scorer, input, scorer.derive(input, output).orElseThrow()).score)
                .isCloseTo(best, within(1e-9));
    }

    private Model3Parameters randomModel(Distortion distortion, Random random) {
        int[] sources = IntStream.range(0, counted.sourceVocabulary().size()).toArray();
        WordPairIndex pairs =
                WordPairIndex.of(Collections.nCopies(counted.targetVocabulary().size() + 1, sources));
        int placements = DistortionTable.initial(distortion, 6).cells();
        return new Model3Parameters(
                counted.sourceVocabulary(),
                counted.targetVocabulary(),
                TranslationTable.normalize(pairs, random.doubles(pairs.cells()).toArray()),
                FertilityTable.normalize(
                        3, random.doubles(4L * pairs.rows(), 0, 9).toArray()),
                0.2,
                DistortionTable.normalize(
                        distortion, 6, random.doubles(placements, 0, 99).toArray()));
    }

    private Engine engine(Model3Parameters model) {
        return new WordEngine(model, WordShortlists.of(model, corpus.target()), new WordEngineTrainer());
    }

    private static List<String> sample(Vocabulary vocabulary, int length, Random random) {
        return random.ints(length, 0, vocabulary.size())
                .mapToObj(vocabulary::word)
                .toList();
    }

    private static List<String> words(String sentence) {
        return List.of(sentence.split(" ", -1));
    }

    private static List<String> show(List<Option> options) {
        return options.stream()
                .map(option -> option.words() + Arrays.toString(option.positions()))
                .toList();
    }
}
