package bravo.mt.phrase;

import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.api.Job;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.align.LexiconEntry;
import bravo.mt.api.align.Link;
import bravo.mt.api.shard.ShardedCorpus;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import bravo.mt.phrase.extract.LinkChoice;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShardedTrainingTest {
    @TempDir
    Path folder;

    @Test
    void theTableHasTheSameBytesFromAnyNumberOfShards() throws IOException {
        for (int pairs : new int[] {0, 1, 300, 3 * ShardedCorpus.GRAIN + 5}) {
            assertSameTable(new PhraseEngineTrainer(), Toy.random(pairs, pairs, 12).corpus);
        }
    }

    @Test
    void shardsPruneAndCountViewsAsMemoryDoes() throws IOException {
        List<LinkChoice> views = List.of(LinkChoice.BEST, LinkChoice.UNION);
        assertSameTable(new PhraseEngineTrainer(4, 1, views, 0.3, true, 3, 3, "4G"), Toy.random(1, 11_000, 30).corpus);
    }

    @Test
    void aWordHasForcedPairsOnlyIfNoShardHasRealOnes() throws IOException {
        assertSameTable(new PhraseEngineTrainer(), Toy.random(2, 5000, 4000).corpus);
    }

    private void assertSameTable(PhraseEngineTrainer trainer, Corpus corpus) throws IOException {
        Path local = Files.createTempDirectory(folder, "local");
        trainer.train(corpus, new Scattered(), local, Job.silent(1));
        Path spread = Files.createTempDirectory(folder, "spread");
        trainer.train(ShardedCorpus.of(corpus, Text.of(), Scattered::new, 2), spread, Job.silent(2));
        try (Stream<Path> files = Files.list(local)) {
            assertThat(files.toList())
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(Files.mismatch(file, spread.resolve(file.getFileName())))
                            .isEqualTo(-1));
        }
    }

    /** Random links that depend only on the pair, and so not on its shard. */
    private record Scattered() implements AlignmentModel {
        @Override
        public List<Link> align(List<String> source, List<String> target) {
            SplittableRandom random =
                    new SplittableRandom(List.of(source, target).hashCode());
            return IntStream.range(0, source.size() * target.size())
                    .mapToObj(cell -> new Link(cell / target.size(), cell % target.size()))
                    .filter(link -> random.nextDouble() < (link.source() == link.target() ? 0.6 : 0.1))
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
