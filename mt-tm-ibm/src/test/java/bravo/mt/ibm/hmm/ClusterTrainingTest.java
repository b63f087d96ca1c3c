package bravo.mt.ibm.hmm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import bravo.mt.api.shard.ShardedCorpus;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import bravo.mt.api.text.Vocabulary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClusterTrainingTest {
    @TempDir
    Path folder;

    /** Noisy translations of words with long-tailed frequencies; some pairs have an empty side or a long one. */
    private static Corpus noisyPairs(int size) {
        Random random = new Random(5);
        Text.Builder source = new Text.Builder(new Vocabulary());
        Text.Builder target = new Text.Builder(new Vocabulary());
        for (int pair = 0; pair < size; pair++) {
            int[] words = random.doubles(random.nextInt(8))
                    .mapToInt(draw -> (int) Math.pow(900, draw))
                    .toArray();
            source.add(Arrays.stream(words)
                    .mapToObj(word -> (random.nextInt(9) == 0 ? "Mot" : "mot") + word)
                    .toList());
            target.add(Arrays.stream(words)
                    .mapToObj(word -> "wor" + (random.nextInt(5) == 0 ? random.nextInt(50) : word))
                    .toList());
        }
        return new Corpus(source.build(), target.build());
    }

    private static ShardedCorpus sharded(Corpus corpus) {
        return ShardedCorpus.of(
                corpus,
                Text.of(),
                () -> {
                    throw new AssertionError("no aligner comes before");
                },
                2);
    }

    @Test
    void shardsGiveTheBytesAndTheReportsOfTrainingInMemory() throws IOException {
        Corpus corpus = noisyPairs(2 * ShardedCorpus.GRAIN + 100);
        assertThat(sharded(corpus).shards().count()).isEqualTo(3);
        for (HmmTrainer recipe :
                List.of(new AgreementAligner(1, 1, 1, 5, 6, 0.3), new HmmAligner(1, 1, 1, 5, 6, 0.3))) {
            Path whole = Files.createTempDirectory(folder, "whole");
            Path spread = Files.createTempDirectory(folder, "spread");
            Notes expected = new Notes(new ArrayList<>());
            Notes reported = new Notes(new ArrayList<>());
            recipe.train(corpus, expected).save(whole);
            recipe.train(sharded(corpus), spread, reported);
            assertThat(spread.toFile().list()).containsExactly("hmm.bin");
            assertThat(Files.mismatch(whole.resolve("hmm.bin"), spread.resolve("hmm.bin")))
                    .isEqualTo(-1);
            assertThat(reported.lines()).hasSize(4).isEqualTo(expected.lines());
        }
    }

    @Test
    void shardsWithoutAUsablePairAreRefused() {
        ShardedCorpus corpus = sharded(new Corpus(Text.of("a", ""), Text.of("", "b")));
        assertThatThrownBy(() -> new AgreementAligner().train(corpus, folder, Job.silent(1)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("skipping 2 of 2 pairs");
    }

    private record Notes(List<String> lines) implements Job {
        @Override
        public int threads() {
            return 1;
        }

        @Override
        public void note(String message) {
            lines.add(message);
        }
    }
}
