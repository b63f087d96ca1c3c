package bravo.mt.cluster.corpus;

import bravo.mt.api.shard.Blocks;
import bravo.mt.api.shard.Task;
import bravo.mt.api.text.Corpus;
import bravo.mt.cluster.BlockMessage;
import bravo.mt.cluster.ClusterContext;
import bravo.mt.corpus.RawBitext;
import bravo.mt.corpus.RawBitexts;
import bravo.mt.translator.model.ModelSettings;
import bravo.mt.translator.model.Tokenizers;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.function.IntPredicate;

/**
 * Tokenized text whose shards have vocabularies of their own. Joined in the order of the shards, these number the words
 * as one pass over the whole would. Pairs with an empty side give their words, and are then left out.
 */
public final class ShardedWords implements Closeable {
    private final ClusterContext workplace;
    private final Blocks blocks;

    private ShardedWords(ClusterContext workplace, Blocks blocks) {
        this.workplace = workplace;
        this.blocks = blocks;
    }

    static ShardedWords of(
            ClusterContext workplace,
            Blocks raw,
            ShardFilter sieve,
            ModelSettings settings,
            Path folder,
            boolean targetOnly)
            throws IOException {
        Tokenizing tokenizing = new Tokenizing(sieve, settings, tokenizers(workplace, folder), targetOnly);
        return new ShardedWords(workplace, raw.shuffle(tokenizing, raw.count()));
    }

    /** A folder with nothing but the tokenizers of another, to travel with a task. */
    static Path tokenizers(ClusterContext workplace, Path folder) throws IOException {
        Path copy = Files.createDirectory(workplace.connection().scratch("tokenizers"));
        Tokenizers.copy(folder, copy);
        return copy;
    }

    /** Adds the words to vocabularies, and returns the number of pairs, those with an empty side included. */
    public long addTo(Vocabularies words) throws IOException {
        long[] pairs = {0};
        blocks.collect(ForwardBlocksTask.of(BlockMessage.Content.WORDS), bytes -> {
            BlockMessage block = new BlockMessage(bytes);
            words.add(block);
            pairs[0] += block.readInt();
        });
        return pairs[0];
    }

    /** The pairs as they were written. */
    public Blocks written() throws IOException {
        return blocks.shuffle(ForwardBlocksTask.of(BlockMessage.Content.WRITTEN), blocks.count());
    }

    /** Counts the pairs in the ids of some vocabularies: all of them, or only those that the vocabularies cover. */
    public NumberedText in(Vocabularies words, boolean covered) throws IOException {
        Path file = words.save(workplace.connection().scratch("vocabularies"));
        return new NumberedText(
                blocks, words, file, covered, workplace.settings().shardPairs());
    }

    @Override
    public void close() throws IOException {
        blocks.close();
    }

    private record Tokenizing(ShardFilter sieve, ModelSettings settings, Path folder, boolean targetOnly)
            implements Task<Iterator<byte[]>> {
        @Override
        public Worker<Iterator<byte[]>> open() throws IOException {
            Tokenizers tokenizers = Tokenizers.load(settings, folder);
            return sieve.worker((number, shard, selection, out) -> {
                RawBitext text = selection.train();
                Corpus all = tokenizers.words(RawBitexts.pairs(text));
                IntPredicate filled = targetOnly ? pair -> all.target().length(pair) > 0 : RawBitexts.filled(all);
                new Vocabularies(all.source().vocabulary(), all.target().vocabulary())
                        .toBlock()
                        .writeInt(all.size())
                        .send(number, out);
                Corpus pairs = all.filter(filled);
                PairCollector.block(0, pairs, 0, pairs.size()).send(number, out);
                if (!targetOnly) {
                    new BlockMessage.Writer(BlockMessage.Content.WRITTEN)
                            .writeBitext(text.filter(filled))
                            .send(number, out);
                }
            });
        }
    }
}
