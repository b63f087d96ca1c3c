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
 * Tokenized text in which each shard has its own vocabularies. Merging these in the order of the shards gives the
 * words the ids that one pass over the whole text would. A pair with an empty side adds its words to the vocabularies,
 * and is then left out.
 */
public final class TokenizedShards implements Closeable {
    private final ClusterContext context;
    private final Blocks blocks;

    private TokenizedShards(ClusterContext context, Blocks blocks) {
        this.context = context;
        this.blocks = blocks;
    }

    static TokenizedShards of(
            ClusterContext context,
            Blocks raw,
            ShardFilter filter,
            ModelSettings settings,
            Path folder,
            boolean targetOnly)
            throws IOException {
        Tokenizing tokenizing = new Tokenizing(filter, settings, tokenizers(context, folder), targetOnly);
        return new TokenizedShards(context, raw.shuffle(tokenizing, raw.count()));
    }

    /** A folder with nothing but the tokenizers of another, to travel with a task. */
    static Path tokenizers(ClusterContext context, Path folder) throws IOException {
        Path copy = Files.createDirectory(context.connection().scratch("tokenizers"));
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

    /** The raw text of the pairs, for the translation memory. */
    public Blocks written() throws IOException {
        return blocks.shuffle(ForwardBlocksTask.of(BlockMessage.Content.WRITTEN), blocks.count());
    }

    /** Counts the pairs in the ids of some vocabularies: all of them, or only those that the vocabularies cover. */
    public WordIdShards in(Vocabularies words, boolean covered) throws IOException {
        Path file = words.save(context.connection().scratch("vocabularies"));
        return new WordIdShards(blocks, words, file, covered, context.settings().shardPairs());
    }

    @Override
    public void close() throws IOException {
        blocks.close();
    }

    private record Tokenizing(ShardFilter filter, ModelSettings settings, Path folder, boolean targetOnly)
            implements Task<Iterator<byte[]>> {
        @Override
        public Worker<Iterator<byte[]>> open() throws IOException {
            Tokenizers tokenizers = Tokenizers.load(settings, folder);
            return filter.worker((number, shard, selection, out) -> {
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
