package bravo.mt.lm;

import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.api.Job;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.align.LexiconEntry;
import bravo.mt.api.align.Link;
import bravo.mt.api.lm.LanguageModelTrainer;
import bravo.mt.api.search.ScorerTrainer;
import bravo.mt.api.shard.ShardTrainer;
import bravo.mt.api.shard.ShardedCorpus;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.lm.classes.ClassBasedTrainer;
import bravo.mt.lm.mixture.MixtureTrainer;
import bravo.mt.lm.osm.OperationSequence;
import bravo.mt.lm.scorer.ExtraLanguageModel;
import bravo.mt.lm.smoothing.JelinekMercer;
import bravo.mt.lm.smoothing.KneserNey;
import bravo.mt.lm.smoothing.WittenBell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShardedTrainingTest {
    private static final Job JOB = Job.silent(2);
    private static final Corpus FIVE_SHARDS = corpus(4 * ShardedCorpus.GRAIN + 100);

    @TempDir
    Path folder;

    @Test
    void everyOrderGivesTheBytesOfTrainingInMemory() throws IOException {
        for (int order : new int[] {1, 2, 5}) {
            assertSameModel(new NgramTrainer(order, new KneserNey()), FIVE_SHARDS, 0);
        }
        assertSameModel(new NgramTrainer(3, new WittenBell()), FIVE_SHARDS, 0);
    }

    @Test
    void pruningAndLittleMemoryGiveTheSameBytes() throws IOException {
        assertSameModel(new NgramTrainer(4, new KneserNey(), List.of(0, 0, 1), null, 0, "1K", null), FIVE_SHARDS, 0);
        assertSameModel(new NgramTrainer(3, new WittenBell(), List.of(9, 9), null, 8, "1G", null), FIVE_SHARDS, 0);
    }

    @Test
    void weightsAreFittedToTheSameHeldOutWords() throws IOException {
        assertSameModel(new NgramTrainer(3, new JelinekMercer()), FIVE_SHARDS, 0);
        assertSameModel(new NgramTrainer(3, new JelinekMercer(), List.of(9), null, 0, "1G", null), FIVE_SHARDS, 50);
    }

    @Test
    void aCorpusOfOneShardOrNoneGivesTheSameBytes() throws IOException {
        for (int size : new int[] {0, 1, 30}) {
            assertSameModel(new NgramTrainer(), corpus(size), 0);
        }
    }

    @Test
    void aModelOfClassesHasTheSameClassesAndBytes() throws IOException {
        assertSameScorer(new ExtraLanguageModel(new ClassBasedTrainer(12, new NgramTrainer(4, new JelinekMercer()))));
    }

    @Test
    void operationsGetTheSameIdsAndBytes() throws IOException {
        assertSameScorer(new OperationSequence());
        assertSameScorer(new OperationSequence(new NgramTrainer(2, new JelinekMercer()), 5));
    }

    @Test
    void aWrapperSpreadsOnlyIfItsModelDoes() {
        LanguageModelTrainer whole = new MixtureTrainer();
        assertThat(new ExtraLanguageModel(new ClassBasedTrainer(5, whole)).spreads())
                .isFalse();
        assertThat(new OperationSequence(whole, 0).spreads()).isFalse();
    }

    private <T extends ScorerTrainer & ShardTrainer> void assertSameScorer(T trainer) throws IOException {
        Path whole = Files.createTempDirectory(folder, "whole");
        trainer.train(FIVE_SHARDS, new Crossing(), whole, JOB);
        Text ignored = sentences(FIVE_SHARDS.target().vocabulary(), 20, 3);
        assertSameFiles(whole, trainer, ShardedCorpus.of(FIVE_SHARDS, ignored, Crossing::new, 2));
    }

    private <T extends LanguageModelTrainer & ShardTrainer> void assertSameModel(T trainer, Corpus corpus, int heldOut)
            throws IOException {
        Text unseen = sentences(corpus.target().vocabulary(), heldOut, 3);
        Path whole = Files.createTempDirectory(folder, "whole");
        trainer.train(corpus.target(), unseen, whole, JOB);
        assertSameFiles(whole, trainer, ShardedCorpus.of(corpus, unseen, Crossing::new, 2));
    }

    private void assertSameFiles(Path whole, ShardTrainer trainer, ShardedCorpus corpus) throws IOException {
        Path sharded = Files.createTempDirectory(folder, "sharded");
        assertThat(trainer.spreads()).isTrue();
        trainer.train(corpus, sharded, JOB);
        assertThat(files(sharded)).isNotEmpty().isEqualTo(files(whole));
        for (Path file : files(whole)) {
            assertThat(Files.mismatch(sharded.resolve(file), whole.resolve(file)))
                    .as("%s of %s", file, trainer)
                    .isEqualTo(-1);
        }
    }

    private static List<Path> files(Path root) throws IOException {
        try (Stream<Path> all = Files.walk(root)) {
            return all.filter(Files::isRegularFile)
                    .map(root::relativize)
                    .sorted()
                    .toList();
        }
    }

    private static Corpus corpus(int size) {
        return new Corpus(sentences(words(), size, 1), sentences(words(), size, 2));
    }

    private static Vocabulary words() {
        Vocabulary words = new Vocabulary();
        IntStream.range(0, 600).forEach(word -> words.add("é" + word));
        return words;
    }

    /** Zipf's law, with empty sentences, the unknown word, and words that never occur. */
    private static Text sentences(Vocabulary words, int size, long seed) {
        Random random = new Random(seed);
        Text.Builder text = new Text.Builder(words);
        for (int sentence = 0; sentence < size; sentence++) {
            text.add(random.doubles(random.nextInt(7))
                    .mapToInt(x -> ((int) Math.pow(500, x)) * 7 % 497)
                    .toArray());
        }
        return text.build();
    }

    /** Swaps neighbours, and leaves some words and some pairs without links. */
    private static final class Crossing implements AlignmentModel {
        @Override
        public List<Link> align(List<String> source, List<String> target) {
            return IntStream.range(0, source.size())
                    .filter(position -> (position ^ 1) < target.size())
                    .mapToObj(position -> new Link(position, position ^ 1))
                    .toList();
        }

        @Override
        public Optional<LexiconEntry> lexicon(String targetWord) {
            return Optional.empty();
        }

        @Override
        public void save(Path to) {
            throw new UnsupportedOperationException();
        }
    }
}
