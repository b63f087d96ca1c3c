package bravo.mt.cluster.corpus;

import bravo.mt.api.shard.Blocks;
import bravo.mt.api.shard.Task;
import bravo.mt.cluster.BlockMessage;
import bravo.mt.corpus.HeldOutSampler;
import bravo.mt.corpus.InMemoryPairSelector;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.Int2ObjectAVLTreeMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Finds the pairs, or the sentences, that occur more than once in a corpus, in two shuffles: hashes go to buckets so
 * that equal ones meet, and each bucket tells the shards which of their pairs to mark.
 */
final class DuplicateFinder {
    private static final int PAIRS_PER_BUCKET = 1 << 21;

    private DuplicateFinder() {}

    /** Marks for the shards of a corpus: {@code DUPLICATES} among all its pairs, or {@code SHARED} among those kept. */
    static Blocks find(BlockMessage.Content mark, Blocks corpus, long size, ShardFilter filter, int cores)
            throws IOException {
        int buckets = (int) Math.max(cores, size / PAIRS_PER_BUCKET);
        try (Blocks hashes = corpus.shuffle(new Hashing(mark, filter, buckets), buckets)) {
            return hashes.shuffle(new Marking(mark), corpus.count());
        }
    }

    /** Sends each bucket the shard's number, and then pairs with their hashes. */
    private record Hashing(BlockMessage.Content mark, ShardFilter filter, int buckets)
            implements Task<Iterator<byte[]>> {
        @Override
        public Worker<Iterator<byte[]>> open() {
            return filter.worker((number, shard, selection, out) -> {
                List<BlockMessage.Writer> blocks = Stream.generate(() -> new BlockMessage.Writer(mark).writeInt(number))
                        .limit(buckets)
                        .toList();
                selection
                        .kept()
                        .forEach(pair -> hashes(selection, pair)
                                .forEach(hash -> blocks.get(Math.floorMod(HashCommon.mix(hash) >> 32, buckets))
                                        .writeInt(pair)
                                        .writeLong(hash)));
                for (int bucket = 0; bucket < buckets; bucket++) {
                    blocks.get(bucket).send(bucket, out);
                }
            });
        }

        private LongStream hashes(InMemoryPairSelector selection, int pair) {
            if (mark == BlockMessage.Content.DUPLICATES) {
                return selection.hash(pair).stream();
            }
            // The complement keeps a target sentence from meeting the same one among the sources.
            HeldOutSampler.Candidate sentences = selection.candidate(pair, 0);
            return LongStream.of(sentences.source(), ~sentences.target());
        }
    }

    /** Blocks come in the order of the corpus, so the first pair with a hash is the one that is no duplicate. */
    private record Marking(BlockMessage.Content mark) implements Task<Iterator<byte[]>> {
        @Override
        public Worker<Iterator<byte[]>> open() {
            return (bucket, blocks, out) -> {
                Long2LongMap firsts = new Long2LongOpenHashMap();
                Int2ObjectMap<IntList> marked = new Int2ObjectAVLTreeMap<>();
                LongConsumer marking =
                        position -> marked.computeIfAbsent((int) (position >> 32), key -> new IntArrayList())
                                .add((int) position);
                while (blocks.hasNext()) {
                    mark(new BlockMessage(blocks.next()), firsts, marking);
                }
                for (Int2ObjectMap.Entry<IntList> shard : marked.int2ObjectEntrySet()) {
                    new BlockMessage.Writer(mark)
                            .writeInts(shard.getValue().toIntArray())
                            .send(shard.getIntKey(), out);
                }
            };
        }

        /**
         * A position holds a shard's number in its high 32 bits and a pair's number in the low ones. {@code firsts}
         * maps each hash to the position of its first occurrence, or to -1 after its second.
         */
        private void mark(BlockMessage block, Long2LongMap firsts, LongConsumer marking) {
            long shard = block.readInt();
            while (block.hasMore()) {
                long position = shard << 32 | block.readInt();
                long hash = block.readLong();
                if (!firsts.containsKey(hash)) {
                    firsts.put(hash, position);
                    continue;
                }
                marking.accept(position);
                long first = firsts.put(hash, -1);
                if (mark == BlockMessage.Content.SHARED && first >= 0) {
                    marking.accept(first);
                }
            }
        }
    }
}
