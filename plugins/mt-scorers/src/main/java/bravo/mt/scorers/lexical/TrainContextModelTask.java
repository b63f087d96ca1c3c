package bravo.mt.scorers.lexical;

import bravo.mt.api.shard.Task;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import bravo.mt.support.codec.BlockReader;
import bravo.mt.support.codec.ByteWriter;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * Trains one part of the model, and sends the part's number and then its weights. The blocks from
 * {@link DistributeExamplesTask} arrive once for each read of the corpus.
 *
 * @param batches the number of blocks in one read
 */
@SuppressWarnings("ArrayRecordComponent")
record TrainContextModelTask(
        int pairs,
        int batches,
        ContextLexicon.Source source,
        List<String> sourceWords,
        List<String> targetWords,
        float[] bias)
        implements Task<Iterator<byte[]>> {
    @Override
    public Worker<Iterator<byte[]>> open() {
        return (part, blocks, out) -> {
            ByteWriter model = new ByteWriter();
            model.writeVarInt(part);
            if (part == ShardedContext.TRIGGERS) {
                Arrays.stream(triggers(blocks).weights()).forEach(model::writeFloats);
            } else {
                ContextLexicon.train(part - 1, source, visitor -> read(part - 1, blocks, visitor))
                        .pack(model);
            }
            out.send(part, model.toArray());
        };
    }

    private TriggerModel triggers(Iterator<byte[]> blocks) {
        TriggerModel triggers = TriggerModel.withBias(
                ShardedContext.vocabulary(sourceWords), ShardedContext.vocabulary(targetWords), bias);
        Text.Builder sources = new Text.Builder(triggers.sourceWords());
        Text.Builder targets = new Text.Builder(triggers.targetWords());
        for (int batch = 0; batch < batches; batch++) {
            for (BlockReader in = new BlockReader(blocks.next()); in.hasMore(); ) {
                sources.add(in.readVarInts());
                targets.add(in.readVarInts());
            }
        }
        triggers.learn(new Corpus(sources.build(), targets.build()), pairs, step -> step % pairs);
        return triggers;
    }

    private void read(int lexicon, Iterator<byte[]> blocks, BiConsumer<int[], int[]> visitor) {
        for (int batch = 0; batch < batches; batch++) {
            for (BlockReader in = new BlockReader(blocks.next()); in.hasMore(); ) {
                int[] sentence = in.readVarInts();
                int[] renderings = new int[sentence.length];
                for (int position = 0; position < sentence.length; position++) {
                    if (ContextLexicon.shardOf(source.hashes()[sentence[position]]) == lexicon) {
                        renderings[position] = in.readInt();
                    }
                }
                visitor.accept(sentence, renderings);
            }
        }
    }
}
