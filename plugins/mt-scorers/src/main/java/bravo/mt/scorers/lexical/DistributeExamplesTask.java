package bravo.mt.scorers.lexical;

import bravo.mt.api.shard.Task;
import bravo.mt.support.codec.BlockReader;
import bravo.mt.support.codec.ByteWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;

/**
 * Sorts one batch from {@link ExtractExamplesTask} by training step, and sends one block to each part of the model. A
 * lexicon shard gets the sentences that have any of its words, each followed by the renderings of just those words.
 *
 * @param hashes of the source words, by id
 */
@SuppressWarnings("ArrayRecordComponent")
record DistributeExamplesTask(int[] hashes) implements Task<Iterator<byte[]>> {
    private record Example(int step, int[] sentence, int[] renderings, List<int[]> commonSides) {
        static Example read(BlockReader in) {
            int step = in.readVarInt();
            return new Example(
                    step,
                    in.readVarInts(),
                    in.readVarInts(),
                    step < TriggerModel.MOST_STEPS ? List.of(in.readVarInts(), in.readVarInts()) : List.of());
        }
    }

    @Override
    public Worker<Iterator<byte[]>> open() {
        return this::run;
    }

    private void run(int shard, Iterator<byte[]> content, Outbox out) throws IOException {
        List<Example> examples = new ArrayList<>();
        while (content.hasNext()) {
            for (BlockReader in = new BlockReader(content.next()); in.hasMore(); ) {
                examples.add(Example.read(in));
            }
        }
        examples.sort(Comparator.comparingInt(Example::step));
        ByteWriter common = new ByteWriter();
        examples.forEach(example -> example.commonSides.forEach(common::writeVarInts));
        out.send(ShardedContext.TRIGGERS, common.toArray());
        for (int lexicon = 0; lexicon < ContextLexicon.SHARDS; lexicon++) {
            ByteWriter block = new ByteWriter();
            for (Example example : examples) {
                write(example, lexicon, block);
            }
            out.send(1 + lexicon, block.toArray());
        }
    }

    private void write(Example example, int lexicon, ByteWriter block) {
        boolean started = false;
        for (int position = 0; position < example.renderings.length; position++) {
            if (ContextLexicon.shardOf(hashes[example.sentence[position]]) == lexicon) {
                if (!started) {
                    block.writeVarInts(example.sentence);
                    started = true;
                }
                block.writeInt(example.renderings[position]);
            }
        }
    }
}
