package bravo.mt.scorers.lexical;

import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.api.Job;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.align.LexiconEntry;
import bravo.mt.api.align.Link;
import bravo.mt.api.search.ScorerTrainer;
import bravo.mt.api.shard.ShardTrainer;
import bravo.mt.api.shard.ShardedCorpus;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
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

class ShardedLexicalScorersTest {
    @TempDir
    Path folder;

    @Test
    void theLexicalScorersHaveTheSameBytesFromAnyNumberOfShards() throws IOException {
        for (int pairs : new int[] {0, 1, 2 * ShardedCorpus.GRAIN + 5}) {
            Corpus corpus = new Corpus(randomText(1, pairs), randomText(2, pairs));
            for (ScorerTrainer trainer : List.of(new SourceContext(), new Sparse())) {
                Path local = Files.createTempDirectory(folder, "local");
                trainer.train(corpus, new Scattered(), local, Job.silent(1));
                assertSameFiles((ShardTrainer) trainer, corpus, local);
            }
        }
    }

    /** Sentences of up to 6 words, from a vocabulary of 250. */
    private static Text randomText(int seed, int sentences) {
        SplittableRandom random = new SplittableRandom(seed);
        return Text.of(Stream.generate(() -> String.join(
                        " ",
                        random.ints(1 + random.nextInt(6), 0, 250)
                                .mapToObj(word -> "w" + word)
                                .toList()))
                .limit(sentences)
                .toArray(String[]::new));
    }

    private void assertSameFiles(ShardTrainer trainer, Corpus corpus, Path local) throws IOException {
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
