package bravo.mt.cluster.corpus;

import bravo.mt.api.Job;
import bravo.mt.api.shard.Blocks;
import bravo.mt.api.shard.Shards;
import bravo.mt.api.shard.Task;
import bravo.mt.cluster.BlockMessage;
import bravo.mt.cluster.FolderTransfer;
import bravo.mt.translator.model.ModelSettings;
import bravo.mt.translator.model.Tokenizers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * Trains each side's tokenizer in a worker, through which the side's lines stream. Most tokenizers read only the start
 * of a text, so they are first sent only that, and the whole if they turn out to want more.
 *
 * @param whole whether the lines are all that there are
 */
record TokenizerTraining(ModelSettings settings, boolean whole) implements Task<Iterator<byte[]>> {
    private static final int START = 1 << 19;

    static void train(
            Blocks corpus,
            ShardFilter filter,
            SelectionCounts.Totals totals,
            ModelSettings settings,
            Path folder,
            Job job)
            throws IOException {
        int shards =
                (int) totals.starts.longStream().filter(start -> start < START).count();
        for (int sent : List.of(shards, corpus.count())) {
            List<byte[]> made = new ArrayList<>();
            try (Blocks sides = corpus.shuffle(new BySide(filter, sent), 2)) {
                sides.collect(new TokenizerTraining(settings, sent >= corpus.count()), made::add);
            }
            if (made.stream().noneMatch(block -> new BlockMessage(block).content() == BlockMessage.Content.LENGTH)) {
                Shards.Receiver receiver = FolderTransfer.into(folder, job);
                for (byte[] block : made) {
                    receiver.accept(block);
                }
                return;
            }
        }
    }

    /** A tokenizer that reads to the end of less than the whole sends a block {@code LENGTH}. */
    @Override
    public Worker<Iterator<byte[]>> open() {
        return (side, blocks, out) -> {
            AtomicBoolean ended = new AtomicBoolean();
            Stream<String> lines = Stream.concat(
                    StreamSupport.stream(Spliterators.spliteratorUnknownSize(blocks, Spliterator.ORDERED), false)
                            .flatMap(block -> new BlockMessage(block).readStrings().stream()),
                    Stream.of("").filter(end -> {
                        ended.set(true);
                        return false;
                    }));
            FolderTransfer.make(1, out, (folder, job) -> Tokenizers.train(settings, side, lines, folder));
            if (ended.get() && !whole) {
                new BlockMessage.Writer(BlockMessage.Content.LENGTH).send(0, out);
            }
        };
    }

    private record BySide(ShardFilter filter, int shards) implements Task<Iterator<byte[]>> {
        @Override
        public Worker<Iterator<byte[]>> open() {
            Worker<Iterator<byte[]>> sending = filter.worker((number, shard, selection, out) -> {
                List<List<String>> sides = selection.train().sides();
                for (int side = 0; side < 2; side++) {
                    new BlockMessage.Writer(BlockMessage.Content.LINES)
                            .writeStrings(sides.get(side))
                            .send(side, out);
                }
            });
            return (number, blocks, out) -> {
                if (number < shards) {
                    sending.run(number, blocks, out);
                }
            };
        }
    }
}
