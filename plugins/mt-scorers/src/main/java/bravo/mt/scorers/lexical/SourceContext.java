package bravo.mt.scorers.lexical;

import bravo.mt.api.Job;
import bravo.mt.api.Parallel;
import bravo.mt.api.Plugin;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.align.CorpusAlignment;
import bravo.mt.api.align.Link;
import bravo.mt.api.search.Scorer;
import bravo.mt.api.search.ScorerTrainer;
import bravo.mt.api.shard.ShardTrainer;
import bravo.mt.api.shard.ShardedCorpus;
import bravo.mt.api.store.StoredFormat;
import bravo.mt.api.text.Corpus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Trains a {@link ContextLexicon} and {@link TriggerModel}. */
@Plugin(name = "source-context", description = "How well each word's translation suits the input around it")
public record SourceContext() implements ScorerTrainer, ShardTrainer {
    private static final StoredFormat FORMAT = new StoredFormat("source-context", 1);
    private static final String FILE = "context.bin";

    @Override
    public void train(Corpus corpus, AlignmentModel alignment, Path folder, Job job) throws IOException {
        int[][] renderings = renderings(corpus, alignment.over(corpus), job);
        ContextLexicon.Source source = ContextLexicon.Source.of(
                corpus.source().vocabulary(), corpus.source().tokens());
        ContextLexicon.Examples examples = visitor -> {
            for (int step = 0; step < corpus.size(); step++) {
                int pair = FeatureHashes.shuffled(step, corpus.size());
                visitor.accept(corpus.source().sentence(pair), renderings[pair]);
            }
        };
        List<StoredFormat.Body> parts;
        try (Job.Progress progress = job.start("learning from source contexts", ContextLexicon.SHARDS + 1)) {
            parts = Parallel.map(ContextLexicon.SHARDS + 1, job.threads(), task -> {
                StoredFormat.Body part = task == 0
                        ? TriggerModel.train(corpus)::write
                        : ContextLexicon.train(task - 1, source, examples)::write;
                progress.advance(1);
                return part;
            });
        }
        FORMAT.write(folder.resolve(FILE), out -> {
            for (StoredFormat.Body part : parts) {
                part.write(out);
            }
        });
    }

    @Override
    public void train(ShardedCorpus corpus, Path folder, Job job) throws IOException {
        FORMAT.write(folder.resolve(FILE), out -> ShardedContext.train(corpus, out, job));
    }

    @Override
    public Scorer load(Path folder) throws IOException {
        return FORMAT.read(folder.resolve(FILE), in -> {
            TriggerModel triggers = TriggerModel.read(in);
            List<ContextLexicon> shards = new ArrayList<>();
            while (shards.size() < ContextLexicon.SHARDS) {
                shards.add(ContextLexicon.read(in));
            }
            return new ContextScorer(shards, triggers);
        });
    }

    /** The rendering of each source word of each pair; none for a pair without links, which teaches nothing. */
    static int[][] renderings(Corpus corpus, CorpusAlignment alignment, Job job) {
        int[] hashes = FeatureHashes.all(corpus.target().vocabulary(), FeatureHashes::word);
        int[][] renderings = new int[corpus.size()][];
        Parallel.forEach(corpus.size(), job.threads(), pair -> {
            List<Link> links = alignment.links(pair);
            int length = links.isEmpty() ? 0 : corpus.source().length(pair);
            renderings[pair] = FeatureHashes.renderings(
                    length, links, i -> hashes[corpus.target().word(pair, i)]);
        });
        return renderings;
    }
}
