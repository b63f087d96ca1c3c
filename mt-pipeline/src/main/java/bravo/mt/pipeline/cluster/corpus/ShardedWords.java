package bravo.mt.pipeline.cluster.corpus;

import bravo.mt.api.shard.Blocks;
import bravo.mt.api.shard.Task;
import bravo.mt.api.text.Corpus;
import bravo.mt.pipeline.cluster.Block;
import bravo.mt.pipeline.cluster.Workplace;
import bravo.mt.pipeline.corpus.Bitext;
import bravo.mt.pipeline.corpus.Bitexts;
import bravo.mt.pipeline.model.ModelSettings;
import bravo.mt.pipeline.model.Tokenizers;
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
    private final Workplace workplace;
    private final Blocks blocks;

    private ShardedWords(Workplace workplace, Blocks blocks) {
        this.workplace = workplace;
        this.blocks = blocks;
    }

    static ShardedWords of(
            Workplace workplace, Blocks raw, Sieve sieve, ModelSettings settings, Path folder, boolean targetOnly)
            throws IOException {
        Tokenizing tokenizing = new Tokenizing(sieve, settings, tokenizers(workplace, folder), targetOnly);
        return new ShardedWords(workplace, raw.shuffle(tokenizing, raw.count()));
    }

    /** A folder with nothing but the tokenizers of another, to travel with a task. */
    static Path tokenizers(Workplace workplace, Path folder) throws IOException {
        Path copy = Files.createDirectory(workplace.connection().scratch("tokenizers"));
        Tokenizers.copy(folder, copy);
        return copy;
    }

    /** Adds the words to vocabularies, and returns the number of pairs, those with an empty side included. */
    public long addTo(Vocabularies words) throws IOException {
        long[] pairs = {0};
        blocks.collect(Forward.of(Block.Content.WORDS), bytes -> {
            Block block = new Block(bytes);
            words.add(block);
            pairs[0] += block.readInt();
        });
        return pairs[0];
    }

    /** The pairs as they were written. */
    public Blocks written() throws IOException {
        return blocks.shuffle(Forward.of(Block.Content.WRITTEN), blocks.count());
    }

    /** Counts the pairs in the ids of some vocabularies: all of them, or only those that the vocabularies cover. */
    public Numbered in(Vocabularies words, boolean covered) throws IOException {
        Path file = words.save(workplace.connection().scratch("vocabularies"));
        return new Numbered(blocks, words, file, covered, workplace.settings().shardPairs());
    }

    @Override
    public void close() throws IOException {
        blocks.close();
    }

    private record Tokenizing(Sieve sieve, ModelSettings settings, Path folder, boolean targetOnly)
            implements Task<Iterator<byte[]>> {
        @Override
        public Worker<Iterator<byte[]>> open() throws IOException {
            Tokenizers tokenizers = Tokenizers.load(settings, folder);
            return sieve.worker((number, shard, selection, out) -> {
                Bitext text = selection.train();
                Corpus all = tokenizers.words(Bitexts.pairs(text));
                IntPredicate filled = targetOnly ? pair -> all.target().length(pair) > 0 : Bitexts.filled(all);
                new Vocabularies(all.source().vocabulary(), all.target().vocabulary())
                        .toBlock()
                        .writeInt(all.size())
                        .send(number, out);
                Corpus pairs = all.filter(filled);
                Ids.block(0, pairs, 0, pairs.size()).send(number, out);
                if (!targetOnly) {
                    new Block.Writer(Block.Content.WRITTEN)
                            .writeBitext(text.filter(filled))
                            .send(number, out);
                }
            });
        }
    }
}
