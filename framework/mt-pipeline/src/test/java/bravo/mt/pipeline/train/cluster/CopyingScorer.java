package bravo.mt.pipeline.train.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import bravo.mt.api.Job;
import bravo.mt.api.Plugin;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.align.CorpusAlignment;
import bravo.mt.api.search.Scorer;
import bravo.mt.api.search.ScorerTrainer;
import bravo.mt.api.shard.CorpusShard;
import bravo.mt.api.shard.ShardTrainer;
import bravo.mt.api.shard.ShardedCorpus;
import bravo.mt.api.shard.Task;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** A user's plugin that keeps to the shard interface. It stores all that it is shown: ids, words, links and counts. */
@Plugin(name = "copying", description = "Stores the corpus")
record CopyingScorer(ScorerTrainer scoring, boolean spreads) implements ScorerTrainer, ShardTrainer {
    private record Copy() implements Task<CorpusShard> {
        @Override
        public Worker<CorpusShard> open() {
            return (number, shard, out) -> {
                Corpus pairs = shard.pairs();
                CorpusAlignment links = shard.alignment().get().over(pairs);
                StringBuilder rows = new StringBuilder(shard.first() % ShardedCorpus.GRAIN == 0 ? "" : "off the grain");
                for (int pair = 0; pair < pairs.size(); pair++) {
                    rows.append(shard.first() + pair);
                    for (Text side : List.of(pairs.source(), pairs.target())) {
                        rows.append(Arrays.toString(side.sentence(pair))).append(side.words(pair));
                    }
                    rows.append(links.links(pair)).append('\n');
                }
                out.send(0, rows.toString().getBytes(UTF_8));
            };
        }
    }

    @Override
    public void train(ShardedCorpus corpus, Path folder, Job job) throws IOException {
        try (OutputStream out = Files.newOutputStream(folder.resolve("copy"))) {
            corpus.shards().collect(new Copy(), out::write);
            for (ShardedCorpus.Side side : List.of(corpus.source(), corpus.target())) {
                out.write((corpus.size() + Arrays.toString(side.frequencies())).getBytes(UTF_8));
            }
        }
    }

    @Override
    public void train(Corpus corpus, AlignmentModel alignment, Path folder, Job job) throws IOException {
        train(ShardedCorpus.of(corpus, Text.of(), () -> alignment, job.threads()), folder, job);
    }

    @Override
    public Scorer load(Path folder) throws IOException {
        return scoring.load(folder);
    }
}
