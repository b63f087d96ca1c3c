package bravo.mt.lm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import bravo.mt.api.BadInputException;
import bravo.mt.api.InputFile;
import bravo.mt.api.Job;
import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.lm.Smoothing;
import bravo.mt.api.text.Text;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.lm.smoothing.JelinekMercer;
import bravo.mt.lm.smoothing.KneserNey;
import bravo.mt.lm.smoothing.WittenBell;
import bravo.mt.support.MemorySize;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class NgramTrainerTest {
    @TempDir
    Path scratch;

    static Stream<NgramTrainer> everySmoothingOrderAndPruning() {
        List<NgramTrainer> trainers = new ArrayList<>();
        for (Smoothing smoothing : List.of(new KneserNey(), new JelinekMercer(), new WittenBell())) {
            for (int order : new int[] {1, 2, 3, 5, 7}) {
                for (List<Integer> prune : List.of(List.<Integer>of(), List.of(0, 0, 1), List.of(0, 2))) {
                    if (prune.size() <= order) {
                        trainers.add(pruned(order, smoothing, prune));
                    }
                }
            }
        }
        return trainers.stream();
    }

    @ParameterizedTest
    @MethodSource("everySmoothingOrderAndPruning")
    void nextWordsSumToOneAfterAnyHistory(NgramTrainer trainer) throws IOException {
        Random random = new Random(trainer.order());
        for (int sentences : new int[] {0, 1, 10, 300}) {
            LanguageModel model = train(trainer, randomText(random, sentences));
            int words = model.vocabulary().size();
            int[] state = new int[1 + model.stateSize()];
            for (int step = 0; step < 200; step++) {
                switch (step % 10) {
                    case 0 -> model.start(state, 1);
                    case 7 -> model.startAnywhere(state, 1);
                    default -> model.advance(state, 1, random.nextInt(words));
                }
                double sum = Math.exp(model.end(state.clone(), 1));
                for (int word = 0; word < words; word++) {
                    sum += Math.exp(model.advance(state.clone(), 1, word));
                }
                assertThat(sum).isCloseTo(1, within(1e-5));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("everySmoothingOrderAndPruning")
    void theStoredModelEqualsInterpolationByBruteForce(NgramTrainer trainer) throws IOException {
        Random random = new Random(trainer.order());
        Text text = randomText(random, 60);
        Text test = randomText(random, 5);
        BruteForce reference = new BruteForce(text, trainer.order(), trainer.smoothing(), trainer.prune());
        LanguageModel model = train(pruned(trainer.order(), reference, trainer.prune()), text);
        for (int sentence = 0; sentence < test.size(); sentence++) {
            for (int[] words : List.of(test.sentence(sentence), text.sentence(sentence))) {
                assertThat(model.score(words)).isCloseTo(reference.score(words), within(1e-4));
            }
        }
    }

    @Test
    void tinyMemoryAndMoreThreadsGiveTheSameBytesAndLeaveNothingBehind() throws IOException {
        Random random = new Random(3);
        Text.Builder builder = new Text.Builder(new Vocabulary());
        for (int i = 0; i < 8_000; i++) {
            builder.add(random.doubles(random.nextInt(20))
                    .mapToObj(chance -> "w" + (int) Math.pow(2_000, chance))
                    .toList());
        }
        Text text = builder.build();
        Path counts = scratch.resolve("counts");
        new NgramTrainer(4, new KneserNey()).train(text, Text.of(), scratch.resolve("ample"), Job.silent(3));
        new NgramTrainer(4, new KneserNey(), List.of(), null, 0, "1K", counts.toString())
                .train(text, Text.of(), scratch.resolve("tiny"), Job.silent(1));
        Path file = scratch.resolve("ample/ngrams.bin");
        assertThat(scratch.resolve("tiny/ngrams.bin")).hasSameBinaryContentAs(file);
        assertThat(counts).isEmptyDirectory();
        assertThat(scratch.resolve("ample").toFile().list()).containsExactly("ngrams.bin");
    }

    @Test
    void aFixedVocabularyMakesOtherWordsUnknownAndKeepsThoseNeverSeen() throws IOException {
        Path path = Files.writeString(scratch.resolve("words"), "mr\nsaid\n\nspare\n");
        InputFile words = new InputFile() {
            @Override
            public Path path() {
                return path;
            }

            @Override
            public Stream<String> lines() throws IOException {
                return Files.readAllLines(path).stream();
            }
        };
        NgramTrainer trainer = new NgramTrainer(2, new JelinekMercer(), List.of(), words, 0, "1M", null);
        trainer.train(Text.of("mr smith said", "mr jones said"), Text.of("mr x said"), scratch, Job.silent(1));
        LanguageModel model = trainer.load(scratch);
        assertThat(ids(model, "mr said spare smith")).containsExactly(1, 2, 3, Vocabulary.UNKNOWN);
        assertThat(score(model, "mr green said")).isGreaterThan(score(model, "mr spare said") + 1);
    }

    @Test
    void aWordWhoseUnigramIsPrunedIsUnknown() throws IOException {
        LanguageModel model = train(pruned(2, new KneserNey(), List.of(1)), Text.of("a b c", "a d c"));
        assertThat(ids(model, "a b c d")).containsExactly(1, Vocabulary.UNKNOWN, 2, Vocabulary.UNKNOWN);
    }

    @Test
    void settingsThatMakeNoSenseAreRefusedWithARemedy() {
        assertThatThrownBy(() -> pruned(3, new KneserNey(), List.of(0, 2, 1))).hasMessageContaining("never fall");
        assertThatThrownBy(() -> pruned(3, new KneserNey(), List.of(-1))).hasMessageContaining("from 0 up");
        assertThatThrownBy(() -> pruned(2, new KneserNey(), List.of(0, 0, 1))).hasMessageContaining("order is 2");
        assertThatThrownBy(() -> MemorySize.bytes("500")).hasMessageContaining("as in 500M");
        assertThat(MemorySize.bytes("1.5g")).isEqualTo(3L << 29);
    }

    @Test
    void fallingBackToFixedDiscountsIsToldInOneLine() throws IOException {
        List<String> notes = new ArrayList<>();
        new NgramTrainer().train(Text.of("a b"), Text.of(), scratch, new Job() {
            @Override
            public int threads() {
                return 1;
            }

            @Override
            public void note(String message) {
                notes.add(message);
            }
        });
        assertThat(notes).singleElement().asString().contains("1-grams, 2-grams, 3-grams", "0.5, 1 and 1.5");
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
        LanguageModel model = train(new NgramTrainer(2, new WittenBell()), text.in(limited));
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
        NgramTrainer trainer = new NgramTrainer(3, new JelinekMercer());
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

    private static NgramTrainer pruned(int order, Smoothing smoothing, List<Integer> prune) {
        return new NgramTrainer(order, smoothing, prune, null, 0, "1M", null);
    }
}
