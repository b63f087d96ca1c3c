package bravo.mt.lm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.lm.NgramStatistics;
import bravo.mt.api.lm.Smoothing;
import bravo.mt.api.text.Text;
import bravo.mt.api.text.Vocabulary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NgramTrainerTest {
    private static final Smoothing WITTEN_BELL =
            (statistics, job) -> (order, count, historyCount, followers) -> (double) count / (historyCount + followers);

    @TempDir
    Path scratch;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 5, 8})
    void nextWordsSumToOneAfterAnyHistory(int order) throws IOException {
        Random random = new Random(order);
        for (Smoothing smoothing : List.of(new JelinekMercer(), WITTEN_BELL, new KneserNey())) {
            for (int sentences : new int[] {0, 1, 10, 300}) {
                LanguageModel model = train(new NgramTrainer(order, smoothing), randomText(random, sentences));
                int[] state = new int[2];
                for (int step = 0; step < 200; step++) {
                    switch (step % 20) {
                        case 0 -> model.start(state, 1);
                        case 10 -> model.startAnywhere(state, 1);
                        default ->
                            model.advance(
                                    state, 1, random.nextInt(model.vocabulary().size()));
                    }
                    double sum = Math.exp(model.end(state.clone(), 1));
                    for (int word = 0; word < model.vocabulary().size(); word++) {
                        sum += Math.exp(model.advance(state.clone(), 1, word));
                    }
                    assertThat(sum).isCloseTo(1, within(1e-5));
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 5})
    void theStoredModelEqualsInterpolationByBruteForce(int order) throws IOException {
        Random random = new Random(order);
        Text text = randomText(random, 40);
        Text test = randomText(random, 20);
        for (Smoothing smoothing : List.of(new JelinekMercer(), WITTEN_BELL, new KneserNey())) {
            BruteForce reference = new BruteForce(text, order, smoothing);
            LanguageModel model = train(new NgramTrainer(order, reference), text);
            for (int sentence = 0; sentence < test.size(); sentence++) {
                int[] words = test.sentence(sentence);
                assertThat(model.score(words)).isCloseTo(reference.score(words), within(1e-4));
            }
        }
    }

    @Test
    void tenSentencesGiveAModelThatPrefersTheirWordOrder() throws IOException {
        LanguageModel model = train(
                new NgramTrainer(),
                Text.of(
                        "the dog runs",
                        "the cat runs",
                        "a dog sleeps",
                        "the cat sleeps",
                        "a bird sings",
                        "the bird runs",
                        "a cat eats",
                        "the dog eats",
                        "the dog sleeps",
                        "a dog runs"));
        assertThat(score(model, "a cat sleeps")).isGreaterThan(score(model, "sleeps cat a") + 3);
        assertThat(score(model, "utterly new words")).isFinite();
    }

    @Test
    void oneSentenceTenThousandTimesIsAlmostCertainButNotQuite() throws IOException {
        String[] sentences = Collections.nCopies(10_000, "hear , hear !").toArray(String[]::new);
        LanguageModel model = train(new NgramTrainer(), Text.of(sentences));
        assertThat(Math.exp(score(model, "hear , hear !"))).isBetween(0.99, 1.0);
        assertThat(score(model, "! bravo")).isFinite();
    }

    @Test
    void markersSpelledInTheTextAreWordsLikeAnyOther() throws IOException {
        LanguageModel markers = train(new NgramTrainer(), Text.of("<s> x </s> <unk>", "</s> <s>", "<unk> x"));
        LanguageModel plain = train(new NgramTrainer(), Text.of("a x b c", "b a", "c x"));
        assertThat(score(markers, "</s> <unk> new <s> x")).isEqualTo(score(plain, "b c new a x"));
    }

    @Test
    void theUnknownWordIsLearnedWhereTheTextHoldsIt() throws IOException {
        Text text = Text.of("mr smith said", "mr jones said", "mr brown said", "he said");
        Vocabulary limited = Text.of("mr he said").vocabulary();
        LanguageModel model = train(new NgramTrainer(2, WITTEN_BELL), text.in(limited));
        assertThat(score(model, "mr green said")).isGreaterThan(score(model, "he said"));
        assertThat(model.score(new int[] {limited.size(), -1})).isEqualTo(score(model, "two strangers"));
    }

    @Test
    void aStateForgetsWordsThatCannotMatter() throws IOException {
        LanguageModel model = train(new NgramTrainer(), Text.of("a b c", "d b e", "c a"));
        assertThat(state(model, "c b")).isEqualTo(state(model, "e b")).isNotEqualTo(state(model, "a b"));
        assertThat(state(model, "a b c")).isEqualTo(state(model, "d b c"));
        int[] anywhere = new int[model.stateSize()];
        model.startAnywhere(anywhere, 0);
        assertThat(state(model, "a new")).isEqualTo(anywhere);
    }

    @Test
    void aModelHasTheSameBytesWithAnyThreadsAndWorksWhenMoved() throws IOException {
        Text text = randomText(new Random(1), 100);
        NgramTrainer trainer = new NgramTrainer();
        trainer.train(text, Text.of(), scratch.resolve("one"), Job.silent(1));
        trainer.train(text, Text.of(), scratch.resolve("four"), Job.silent(4));
        Path moved = Files.move(scratch.resolve("four"), scratch.resolve("moved"));
        assertThat(moved.resolve("ngrams.bin")).hasSameBinaryContentAs(scratch.resolve("one/ngrams.bin"));
        assertThat(score(trainer.load(moved), "w1 w2")).isEqualTo(score(train(trainer, text), "w1 w2"));
    }

    @Test
    void aSmoothingThatLeavesNothingForUnseenWordsIsRefused() {
        Smoothing greedy = (statistics, job) -> (order, count, historyCount, followers) -> 1;
        assertThatThrownBy(() -> train(new NgramTrainer(2, greedy), Text.of("a b")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("sum to less than 1");
    }

    @Test
    void theLastReportedPerplexityIsTheModelsOnTheHeldOutText() throws IOException {
        Random random = new Random(7);
        Text text = randomText(random, 500);
        Text heldOut = randomText(random, 500);
        List<Double> rounds = new ArrayList<>();
        NgramTrainer trainer = new NgramTrainer();
        trainer.train(text, heldOut, scratch, new Job() {
            @Override
            public int threads() {
                return 1;
            }

            @Override
            public void round(String model, int round, double perplexity) {
                rounds.add(perplexity);
            }
        });
        LanguageModel model = trainer.load(scratch);
        double logProbability = IntStream.range(0, heldOut.size())
                .mapToDouble(sentence -> model.score(heldOut.sentence(sentence)))
                .sum();
        double perplexity = Math.exp(-logProbability / (heldOut.tokens() + heldOut.size()));
        assertThat(rounds).hasSizeGreaterThan(2).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(perplexity).isCloseTo(rounds.get(rounds.size() - 1), within(0.01));
    }

    private LanguageModel train(NgramTrainer trainer, Text text) throws IOException {
        Path folder = Files.createTempDirectory(scratch, "model");
        trainer.train(text, Text.of(), folder, Job.silent(1));
        return trainer.load(folder);
    }

    private static double score(LanguageModel model, String sentence) {
        return model.score(ids(model, sentence));
    }

    private static int[] state(LanguageModel model, String history) {
        int[] state = new int[model.stateSize()];
        model.start(state, 0);
        for (int word : ids(model, history)) {
            model.advance(state, 0, word);
        }
        return state;
    }

    private static int[] ids(LanguageModel model, String words) {
        return model.vocabulary().ids(List.of(words.split(" ", -1)));
    }

    /** Sentences, some empty, that hold the unknown word and lack the vocabulary's last. */
    private static Text randomText(Random random, int sentences) {
        Text.Builder text = new Text.Builder(Text.of("w1 w2 w3 w4 w5 unused").vocabulary());
        for (int i = 0; i < sentences; i++) {
            text.add(random.ints(random.nextInt(9), 0, 6).toArray());
        }
        return text.build();
    }

    /** Kneser-Ney with one discount for each order, written on the public interface alone. */
    private record KneserNey() implements Smoothing {
        @Override
        public boolean usesContinuationCounts() {
            return true;
        }

        @Override
        public Shares fit(NgramStatistics statistics, Job job) {
            double[] discounts = new double[statistics.order()];
            Arrays.setAll(discounts, i -> {
                double once = statistics.ngramsWithCount(i + 1, 1) + 1.0;
                return once / (once + 2 * statistics.ngramsWithCount(i + 1, 2));
            });
            return (order, count, historyCount, followers) -> (count - discounts[order - 1]) / historyCount;
        }
    }
}
