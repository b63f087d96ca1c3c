package bravo.mt.cluster.corpus;

import bravo.mt.api.shard.Blocks;
import bravo.mt.api.shard.Task;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import bravo.mt.cluster.BlockMessage;
import bravo.mt.cluster.ScatteredLines;
import bravo.mt.corpus.RawBitexts;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Tokenized shards together with the corpus-wide vocabularies that give their words ids, and the words' frequencies.
 */
public final class WordIdShards {
    private final Blocks blocks;
    private final Numbering numbering;
    private final int shardPairs;
    private final LongList starts = LongArrayList.of(0);
    private final long[] source;
    private final long[] target;

    WordIdShards(Blocks blocks, Vocabularies words, Path file, boolean covered, int shardPairs) throws IOException {
        this.blocks = blocks;
        this.shardPairs = shardPairs;
        numbering = new Numbering(file, covered);
        source = new long[words.source().size()];
        target = new long[words.target().size()];
        blocks.collect(new Counting(numbering), bytes -> {
            BlockMessage block = new BlockMessage(bytes);
            starts.add(starts.getLong(starts.size() - 1) + block.readInt());
            for (long[] frequencies : List.of(source, target)) {
                for (int word : block.readInts()) {
                    frequencies[word] += block.readInt();
                }
            }
        });
    }

    public WordCounts counts() {
        return new WordCounts(starts.getLong(starts.size() - 1), source, target);
    }

    /** The pairs as ids, in shards of equal size. The first pair gets the number {@code before}. */
    public Blocks cut(long before) throws IOException {
        long[] firsts = starts.longStream().map(start -> before + start).toArray();
        return blocks.shuffle(
                new Cutting(numbering, firsts, shardPairs),
                ScatteredLines.shardsFor(before + counts().pairs(), shardPairs));
    }

    private record Numbering(Path vocabularies, boolean covered) {
        Function<Iterator<byte[]>, Corpus> open() throws IOException {
            Vocabularies whole = Vocabularies.load(vocabularies);
            return blocks -> {
                Vocabularies own = Vocabularies.empty();
                own.add(new BlockMessage(blocks.next()));
                PairCollector ids = new PairCollector(own);
                ids.add(new BlockMessage(blocks.next()));
                Corpus read = ids.pairs();
                Corpus pairs = new Corpus(
                        read.source().in(whole.source()), read.target().in(whole.target()));
                return covered ? RawBitexts.covered(pairs) : pairs;
            };
        }
    }

    private record Counting(Numbering numbering) implements Task<Iterator<byte[]>> {
        @Override
        public Worker<Iterator<byte[]>> open() throws IOException {
            Function<Iterator<byte[]>, Corpus> reader = numbering.open();
            return (shard, blocks, out) -> {
                Corpus pairs = reader.apply(blocks);
                BlockMessage.Writer block = new BlockMessage.Writer(BlockMessage.Content.VALUES).writeInt(pairs.size());
                for (Text side : List.of(pairs.source(), pairs.target())) {
                    int[] frequencies = side.frequencies();
                    int[] words = IntStream.range(0, frequencies.length)
                            .filter(id -> frequencies[id] > 0)
                            .toArray();
                    block.writeInts(words);
                    Arrays.stream(words).forEach(word -> block.writeInt(frequencies[word]));
                }
                block.send(0, out);
            };
        }
    }

    private record Cutting(Numbering numbering, long[] firsts, int shardPairs) implements Task<Iterator<byte[]>> {
        @Override
        public Worker<Iterator<byte[]>> open() throws IOException {
            Function<Iterator<byte[]>, Corpus> reader = numbering.open();
            return (shard, blocks, out) -> {
                Corpus pairs = reader.apply(blocks);
                for (int from = 0, to; from < pairs.size(); from = to) {
                    long first = firsts[shard] + from;
                    to = Math.min(pairs.size(), from + shardPairs - (int) (first % shardPairs));
                    PairCollector.block(first, pairs, from, to).send((int) (first / shardPairs), out);
                }
            };
        }
    }
}
