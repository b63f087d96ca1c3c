package bravo.mt.scorers.lexical;

import bravo.mt.api.Job;
import bravo.mt.api.shard.Blocks;
import bravo.mt.api.shard.ShardedCorpus;
import bravo.mt.api.store.StoredOutput;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.support.codec.BlockReader;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Trains on a cluster the same model, byte for byte, as {@link SourceContext} does in memory. Gradient descent depends
 * on the order of its examples, so the cluster sorts the pairs into that order, and streams them through one worker for
 * the {@link TriggerModel} and one for each {@link ContextLexicon}. These <em>parts</em> are numbered in the order in
 * which they are stored.
 */
final class ShardedContext {
    static final int TRIGGERS = 0;
    static final int PARTS = 1 + ContextLexicon.SHARDS;

    /** How many consecutive steps of training are sorted together. */
    static final int BATCH_STEPS = 1 << 15;

    private ShardedContext() {}

    static void train(ShardedCorpus corpus, StoredOutput out, Job job) throws IOException {
        int pairs = Math.toIntExact(corpus.size());
        TriggerModel triggers = TriggerModel.untrained(corpus.source(), corpus.target(), pairs);
        ContextLexicon.Source source = ContextLexicon.Source.of(
                corpus.source().vocabulary(),
                Arrays.stream(corpus.source().frequencies()).sum());
        List<String> sourceWords = words(triggers.sourceWords());
        List<String> targetWords = words(triggers.targetWords());
        int batches = 1 + pairs / BATCH_STEPS;
        try (Job.Progress progress = job.start("learning from source contexts", PARTS);
                Blocks byStep =
                        corpus.shards().shuffle(new ExtractExamplesTask(pairs, sourceWords, targetWords), batches);
                Blocks examples = byStep.shuffle(new DistributeExamplesTask(source.hashes()), PARTS)) {
            Blocks readings = examples;
            for (int reading = 1; reading < ContextLexicon.CORPUS_READS; reading++) {
                readings = readings.and(examples);
            }
            TrainContextModelTask learn =
                    new TrainContextModelTask(pairs, batches, source, sourceWords, targetWords, triggers.weights()[0]);
            readings.collect(learn, block -> {
                BlockReader in = new BlockReader(block);
                if (in.readVarInt() == TRIGGERS) {
                    Arrays.setAll(triggers.weights(), row -> in.readFloats());
                    triggers.write(out);
                } else {
                    ContextLexicon.unpack(in).write(out);
                }
                progress.advance(1);
            });
        }
    }

    private static List<String> words(Vocabulary vocabulary) {
        return IntStream.range(Vocabulary.UNKNOWN + 1, vocabulary.size())
                .mapToObj(vocabulary::word)
                .toList();
    }

    static Vocabulary vocabulary(List<String> words) {
        Vocabulary vocabulary = new Vocabulary();
        words.forEach(vocabulary::add);
        return vocabulary;
    }
}
