package bravo.mt.lm.mixture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bravo.mt.api.InputFile;
import bravo.mt.api.Job;
import bravo.mt.api.Parallel;
import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.lm.LanguageModelTrainer;
import bravo.mt.api.text.Text;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.lm.NgramTrainer;
import bravo.mt.lm.classes.ClassBasedTrainer;
import bravo.mt.lm.smoothing.KneserNey;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MixtureTrainerTest {
    private static final Job JOB = Job.silent(1);
    private static final MixturePart WORDS = new MixturePart(new NgramTrainer(3, new KneserNey()));
    private static final MixturePart CLASSES =
            new MixturePart(new ClassBasedTrainer(3, new NgramTrainer(3, new KneserNey())));

    @TempDir
    private Path folder;

    private record Lines(Path path, List<String> content) implements InputFile {
        @Override
        public Stream<String> lines() {
            return content.stream();
        }
    }

    static Stream<LanguageModelTrainer> trainers() {
        MixturePart other = new MixturePart(
                new NgramTrainer(2, new KneserNey()), new Lines(Path.of("other"), List.of("w1 x y", "z x w2")), null);
        return Stream.of(
                CLASSES.model(),
                new ClassBasedTrainer(),
                new MixtureTrainer(),
                new MixtureTrainer(List.of(WORDS, CLASSES, other), true),
                new MixtureTrainer(List.of(other, WORDS), false),
                new ClassBasedTrainer(4, new MixtureTrainer(List.of(WORDS, CLASSES), true)));
    }

    @ParameterizedTest
    @MethodSource("trainers")
    void probabilitiesSumToOneAfterAnyHistory(LanguageModelTrainer trainer) throws IOException {
        Text text = text(1, 80);
        text.vocabulary().add("never-seen");
        LanguageModel model = train(trainer, text, text.filter(sentence -> false));
        Random random = new Random(2);
        int[] state = new int[1 + model.stateSize()];
        for (int step = 0; step < 200; step++) {
            if (step % 10 == 0) {
                model.start(state, 1);
            } else if (step % 10 == 5) {
                model.startAnywhere(state, 1);
            }
            double sum = Math.exp(model.end(state.clone(), 1));
            for (int word = 0; word < model.vocabulary().size(); word++) {
                sum += Math.exp(model.advance(state.clone(), 1, word));
            }
            assertThat(sum).isCloseTo(1, within(1e-5));
            model.advance(state, 1, random.nextInt(model.vocabulary().size()));
        }
    }

    @Test
    void oneSentenceGivesAWorkingModel() throws IOException {
        LanguageModel model = train(new MixtureTrainer(), Text.of("a b"), Text.of());
        assertThat(model.score(new int[] {1, 2})).isNegative().isGreaterThan(model.score(new int[] {2, 1}));
    }

    @Test
    void aPartsOwnTextAddsItsWordsAndEarnsItsWeight() throws IOException {
        Text text = text(1, 80);
        List<String> lines = ("w3 w2 w1 w4\n".repeat(50) + "new").lines().toList();
        MixturePart own = new MixturePart(WORDS.model(), new Lines(Path.of("own"), lines), null);
        Text heldOut = Text.of("w3 w2 w1 w4").in(text.vocabulary());
        LanguageModel model = train(new MixtureTrainer(List.of(WORDS, own), false), text, heldOut);
        assertThat(Math.exp(model.score(model.vocabulary().ids(List.of("w3", "w2", "w1", "w4")))))
                .isGreaterThan(0.5);
        assertThat(model.vocabulary().id("new")).isNotEqualTo(Vocabulary.UNKNOWN);
    }

    @Test
    void constantWeightsAreThoseOfAGridSearch() {
        Random random = new Random(3);
        List<MixtureObservation> observations = Stream.generate(() -> new MixtureObservation(
                        new double[0], new double[] {Math.pow(random.nextDouble(), 3), 0.4 * random.nextDouble()}))
                .limit(500)
                .toList();
        double best = IntStream.range(1, 1000)
                .mapToObj(step -> step / 1000.0)
                .max(Comparator.comparingDouble(weight -> observations.stream()
                        .mapToDouble(
                                seen -> Math.log(weight * seen.probabilities[0] + (1 - weight) * seen.probabilities[1]))
                        .sum()))
                .orElseThrow();
        assertThat(best).isBetween(0.1, 0.9);
        assertThat(firstWeight(MixtureWeightEstimator.estimate(observations, 2, JOB)))
                .isCloseTo(best, within(0.002));
    }

    @Test
    void contextualWeightsFindHowOftenEachModelIsRightAfterEachCue() {
        List<MixtureObservation> observations = new ArrayList<>();
        for (int i = 0; i < 1000; i++) {
            observations.add(
                    new MixtureObservation(new double[] {-20}, i < 900 ? new double[] {1, 0} : new double[] {0, 1}));
            observations.add(
                    new MixtureObservation(new double[] {-10}, i < 300 ? new double[] {1, 0} : new double[] {0, 1}));
        }
        MixtureWeights weights = MixtureWeightEstimator.estimate(observations, 2, JOB);
        assertThat(firstWeight(weights, -20)).isCloseTo(0.9, within(0.005));
        assertThat(firstWeight(weights, -10)).isCloseTo(0.3, within(0.005));
    }

    @Test
    void threadsThatShareAModelGetTheSameScores() throws IOException {
        Text text = text(1, 300);
        LanguageModel model = train(
                new MixtureTrainer(List.of(WORDS, CLASSES), true),
                text,
                text(2, 30).in(text.vocabulary()));
        IntFunction<Double> score = sentence -> model.score(text.sentence(sentence));
        assertThat(Parallel.map(text.size(), 4, score)).isEqualTo(Parallel.map(text.size(), 1, score));
    }

    private static double firstWeight(MixtureWeights weights, double... features) {
        double[] both = new double[2];
        weights.compute(features, both);
        return both[0];
    }

    private LanguageModel train(LanguageModelTrainer trainer, Text text, Text heldOut) throws IOException {
        trainer.train(text, heldOut, folder, JOB);
        return trainer.load(folder);
    }

    private static Text text(long seed, int sentences) {
        Random random = new Random(seed);
        return Text.of(Stream.generate(() -> random.ints(1 + random.nextInt(6), 1, 12)
                        .mapToObj(most -> "w" + random.nextInt(most))
                        .collect(Collectors.joining(" ")))
                .limit(sentences)
                .toArray(String[]::new));
    }
}
