package bravo.mt.scorers.lexical;

import bravo.mt.api.Job;
import bravo.mt.api.shard.CorpusShard;
import bravo.mt.api.shard.Task;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import bravo.mt.support.codec.ByteWriter;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;

/**
 * Aligns each pair, and sends it to the batch that holds its training step. A record has the step, the source words,
 * their renderings and, if the {@link TriggerModel} trains on that step, both sides in that model's vocabularies.
 */
record ExtractExamplesTask(int pairs, List<String> sourceWords, List<String> targetWords) implements Task<CorpusShard> {
    @Override
    public Worker<CorpusShard> open() {
        return this::run;
    }

    private void run(int shard, CorpusShard content, Outbox out) throws IOException {
        Corpus corpus = content.pairs();
        int[][] renderings =
                SourceContext.renderings(corpus, content.alignment().get().over(corpus), Job.silent(1));
        Text source = corpus.source().in(ShardedContext.vocabulary(sourceWords));
        Text target = corpus.target().in(ShardedContext.vocabulary(targetWords));
        IntUnaryOperator steps = FeatureHashes.steps(Math.max(1, pairs));
        Map<Integer, ByteWriter> batches = new TreeMap<>();
        for (int pair = 0; pair < corpus.size(); pair++) {
            int step = steps.applyAsInt((int) content.first() + pair);
            ByteWriter batch = batches.computeIfAbsent(step / ShardedContext.BATCH_STEPS, each -> new ByteWriter());
            batch.writeVarInt(step);
            batch.writeVarInts(corpus.source().sentence(pair));
            batch.writeVarInts(renderings[pair]);
            if (step < TriggerModel.MOST_STEPS) {
                batch.writeVarInts(source.sentence(pair));
                batch.writeVarInts(target.sentence(pair));
            }
        }
        for (Map.Entry<Integer, ByteWriter> batch : batches.entrySet()) {
            out.send(batch.getKey(), batch.getValue().toArray());
        }
    }
}
