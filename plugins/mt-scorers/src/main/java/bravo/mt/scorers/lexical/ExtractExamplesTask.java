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
 * Aligns each pair, and sends it to the run that holds its step of training: the step, the source words, their
 * renderings and, if the {@link TriggerModel} get that far, both sides in their common words.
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
        Map<Integer, ByteWriter> runs = new TreeMap<>();
        for (int pair = 0; pair < corpus.size(); pair++) {
            int step = steps.applyAsInt((int) content.first() + pair);
            ByteWriter run = runs.computeIfAbsent(step / ShardedContext.RUN, each -> new ByteWriter());
            run.writeVarInt(step);
            run.writeVarInts(corpus.source().sentence(pair));
            run.writeVarInts(renderings[pair]);
            if (step < TriggerModel.MOST_STEPS) {
                run.writeVarInts(source.sentence(pair));
                run.writeVarInts(target.sentence(pair));
            }
        }
        for (Map.Entry<Integer, ByteWriter> run : runs.entrySet()) {
            out.send(run.getKey(), run.getValue().toArray());
        }
    }
}
