package bravo.mt.ibm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import bravo.mt.api.align.Aligner;
import bravo.mt.api.align.CorpusAlignment;
import bravo.mt.api.align.LexiconEntry;
import bravo.mt.api.align.Link;
import bravo.mt.api.align.LinkProbabilities;
import bravo.mt.api.shard.ShardTrainer;
import bravo.mt.api.shard.ShardedCorpus;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.ibm.distortion.AbsoluteDistortion;
import bravo.mt.ibm.distortion.RelativeDistortion;
import bravo.mt.ibm.distortion.UniformDistortion;
import bravo.mt.ibm.model.FertilityModel;
import bravo.mt.ibm.model3.Model3Parameters;
import bravo.mt.ibm.table.TranslationTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class IbmAlignerTest {
    private static final Corpus INVENTED = invented(2000);

    private final List<String> notes = new ArrayList<>();
    private final List<Double> perplexities = new ArrayList<>();
    private final Job job = new Job() {
        @Override
        public int threads() {
            return 2;
        }

        @Override
        public void note(String message) {
            notes.add(message);
        }

        @Override
        public void round(String model, int round, double perplexity) {
            perplexities.add(perplexity);
        }
    };

    @TempDir
    Path folder;

    static Stream<IbmAligner> aligners() {
        return Stream.of(new AbsoluteDistortion(), new RelativeDistortion(), new UniformDistortion())
                .map(distortion -> new IbmAligner(3, 3, 3, distortion, 25, 25, null));
    }

    @Test
    void shardsGiveTheModelsAndTheReportsOfTrainingInMemory() throws IOException {
        Corpus corpus = invented(ShardedCorpus.GRAIN + 300);
        ShardedCorpus shards = ShardedCorpus.of(
                corpus,
                Text.of(),
                () -> {
                    throw new AssertionError("no aligner comes before");
                },
                2);
        for (Aligner aligner : List.of(
                new IbmAligner(1, 1, 2, new RelativeDistortion(), 5, 3, null),
                new DiagonalAligner(2, 4, 0.08, 0.01, 5))) {
            CorpusAlignment expected = aligner.train(corpus, job).over(corpus);
            int rounds = perplexities.size();
            Path spread = Files.createTempDirectory(folder, "spread");
            ((ShardTrainer) aligner).train(shards, spread, job);
            assertThat(spread.toFile().list()).hasSize(1);
            assertThat(notes).containsExactly(notes.get(0), notes.get(0));
            assertThat(perplexities).hasSize(2 * rounds);
            for (int round = 0; round < rounds; round++) {
                assertThat(perplexities.get(rounds + round)).isCloseTo(perplexities.get(round), within(1e-6));
            }
            CorpusAlignment found = aligner.load(spread).over(corpus);
            for (int pair = 0; pair < corpus.size(); pair += 10) {
                // Not the links themselves, since rounding breaks a tie between two equal words either way.
                LinkProbabilities actual = found.probabilities(pair);
                LinkProbabilities wanted = expected.probabilities(pair);
                for (int source = 0; source < wanted.sourceLength(); source++) {
                    for (int target = 0; target < wanted.targetLength(); target++) {
                        assertThat((double) actual.forward(source, target))
                                .isCloseTo(wanted.forward(source, target), within(1e-5));
                    }
                }
            }
            notes.clear();
            perplexities.clear();
        }
    }

    @Test
    void learnsThatNotProducesTwoWordsDoesNoneAndTheNullWordPar() {
        FertilityModel model = new IbmAligner().train(INVENTED, job);

        LexiconEntry not = model.lexicon("not").orElseThrow();
        assertThat(not.translations().keySet().stream().limit(2)).containsExactlyInAnyOrder("ne", "pas");
        assertThat(not.fertilities().keySet()).first().isEqualTo(2);
        assertThat(model.lexicon("does").orElseThrow().fertilities().keySet())
                .first()
                .isEqualTo(0);
        assertThat(model.align(words("f1 ne f2 pas par"), words("e1 not e2")))
                .containsExactly(new Link(0, 0), new Link(1, 1), new Link(2, 2), new Link(3, 1));
    }

    @Test
    void theLikelihoodOfModels1And2NeverFalls() {
        new IbmAligner(8, 8, 0, new AbsoluteDistortion(), 25, 25, null).train(INVENTED, job);

        assertThat(perplexities).hasSize(16).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(perplexities.get(0)).isCloseTo(INVENTED.source().vocabulary().size(), within(1e-4));
    }

    @ParameterizedTest
    @MethodSource("aligners")
    void translationsAndFertilitiesSumToOne(IbmAligner aligner) {
        Model3Parameters model = aligner.train(INVENTED, job).parameters();

        for (int word = 1; word <= model.translations().nullWord(); word++) {
            assertThat(model.translations().translations(word).stream()
                            .mapToDouble(TranslationTable.Entry::probability)
                            .sum())
                    .isCloseTo(1, within(1e-5));
        }
        for (int word = 0; word < model.targetVocabulary().size(); word++) {
            double sum = 0;
            for (int fertility = 0; fertility <= 25; fertility++) {
                sum += model.fertilities().probability(fertility, word);
            }
            assertThat(sum).isCloseTo(1, within(1e-12));
        }
        assertThat(IntStream.rangeClosed(0, 7)
                        .mapToDouble(nulls -> model.nullFertility(nulls, 7 + nulls))
                        .sum())
                .isCloseTo(1, within(1e-12));
    }

    @ParameterizedTest
    @MethodSource("aligners")
    void oneThreadAndThreeSaveTheSameBytes(IbmAligner aligner) throws IOException {
        aligner.train(INVENTED, Job.silent(1)).save(folder.resolve("one"));
        aligner.train(INVENTED, Job.silent(3)).save(folder.resolve("three"));

        assertThat(folder.resolve("one/model3.bin")).hasSameBinaryContentAs(folder.resolve("three/model3.bin"));
    }

    @ParameterizedTest
    @MethodSource("aligners")
    void aMovedModelGivesTheSameAnswersWithoutItsDistortionPlugin(IbmAligner aligner) throws IOException {
        FertilityModel trained = aligner.train(INVENTED, job);
        trained.save(folder.resolve("old"));
        FertilityModel loaded = new IbmAligner().load(Files.move(folder.resolve("old"), folder.resolve("new")));

        assertThat(loaded.lexicon("not")).isEqualTo(trained.lexicon("not"));
        for (int pair = 0; pair < 20; pair++) {
            int[] source = INVENTED.source().sentence(pair);
            int[] target = INVENTED.target().sentence(pair);
            assertThat(loaded.parameters().bestAlignment(source, target).orElseThrow())
                    .usingRecursiveComparison()
                    .isEqualTo(
                            trained.parameters().bestAlignment(source, target).orElseThrow());
        }
    }

    @ParameterizedTest
    @MethodSource("aligners")
    void tenSentencesMakeAModelThatAlignsUnseenWordsToo(IbmAligner aligner) {
        FertilityModel model = aligner.train(invented(10), job);

        assertThat(perplexities).allMatch(Double::isFinite);
        assertThat(model.align(words("jamais vu"), words("never seen"))).hasSize(2);
        assertThat(model.lexicon("never")).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("aligners")
    void oneSentenceTenThousandTimesMakesAModel(IbmAligner aligner) {
        FertilityModel model = aligner.train(new Corpus(repeated("Jean aime Marie"), repeated("John loves Mary")), job);

        assertThat(perplexities).allMatch(Double::isFinite);
        assertThat(model.align(words("Jean aime Marie"), words("John loves Mary")))
                .isNotEmpty()
                .allMatch(link -> link.source() == link.target());
        assertThat(model.lexicon("loves").orElseThrow().translations().keySet())
                .first()
                .isEqualTo("aime");
    }

    @Test
    void emptyAndLongPairsAreSkippedAndCountedInOneNote() {
        Corpus corpus = new Corpus(Text.of("a b", "", "a", "a a a a", "a b a"), Text.of("x", "x", "", "y y", "x"));
        FertilityModel model = new IbmAligner(1, 1, 1, new AbsoluteDistortion(), 3, 1, null).train(corpus, job);

        assertThat(notes).singleElement().asString().contains("4 of 5 pairs", "2 with an empty side", "2 too long");
        assertThat(model.lexicon("y")).isEmpty();
        assertThat(model.align(words("a a a a"), words("x x"))).isEmpty();
        assertThat(model.align(List.of(), words("x"))).isEmpty();
    }

    @Test
    void aCorpusWithNoUsablePairIsRefused() {
        assertThatThrownBy(() -> new IbmAligner().train(new Corpus(Text.of(""), Text.of("x")), job))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("nothing to train on");
    }

    @Test
    void theUnknownWordIsTrainedApartFromTheNullWord() {
        Vocabulary known = new Vocabulary();
        IntStream.range(1, INVENTED.target().vocabulary().size())
                .mapToObj(INVENTED.target().vocabulary()::word)
                .filter(word -> !word.equals("e1"))
                .forEach(known::add);
        Corpus corpus = new Corpus(INVENTED.source(), INVENTED.target().in(known));
        TranslationTable table =
                new IbmAligner().train(corpus, job).parameters().translations();
        int translation = INVENTED.source().vocabulary().id("f1");

        assertThat(table.probability(translation, Vocabulary.UNKNOWN)).isGreaterThan(0.9);
        assertThat(table.probability(translation, table.nullWord())).isLessThan(0.2);
        assertThat(table.producers(translation).get(0).word()).isEqualTo(Vocabulary.UNKNOWN);
    }

    /** Word for word, but "not" wraps the next word in "ne" and "pas", and "does" and "par" have no translation. */
    static Corpus invented(int pairs) {
        Random random = new Random(1990);
        String[] sources = new String[pairs];
        String[] targets = new String[pairs];
        for (int pair = 0; pair < pairs; pair++) {
            StringJoiner source = new StringJoiner(" ");
            StringJoiner target = new StringJoiner(" ");
            for (int left = 2 + random.nextInt(4); left > 0; left--) {
                int word = random.nextInt(20);
                // As in real text, "pas" is rare: a word in every third sentence is cheaper to give to the null word.
                int kind = random.nextInt(50);
                source.add(kind == 0 ? "ne f" + word + " pas" : "f" + word);
                target.add((kind == 0 ? "not e" : kind == 1 ? "does e" : "e") + word);
                if (random.nextInt(5) == 0) {
                    source.add("par");
                }
            }
            sources[pair] = source.toString();
            targets[pair] = target.toString();
        }
        return new Corpus(Text.of(sources), Text.of(targets));
    }

    private static Text repeated(String sentence) {
        return Text.of(Collections.nCopies(10_000, sentence).toArray(String[]::new));
    }

    static List<String> words(String sentence) {
        return List.of(sentence.split(" ", -1));
    }
}
