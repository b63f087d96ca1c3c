package bravo.mt.lm.estimate;

import bravo.mt.api.lm.NgramStatistics.HeldOutWord;
import bravo.mt.api.shard.CorpusShard;
import bravo.mt.api.shard.ShardedCorpus;
import bravo.mt.api.shard.Task;
import bravo.mt.api.text.Text;
import bravo.mt.support.codec.BlockReader;
import bravo.mt.support.codec.ByteWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** Sums {@link HeldOutCounts} over shards. */
final class ShardedHeldOutCounts {
    private ShardedHeldOutCounts() {}

    static List<HeldOutWord> of(ShardedCorpus corpus, int order) {
        try {
            boolean sampled = corpus.heldOut().size() == 0;
            PaddedText unseen = new PaddedText(sampled ? sample(corpus) : corpus.heldOut());
            HeldOutCounts sum = new HeldOutCounts(unseen, order);
            corpus.shards().collect(new Count(unseen.words, unseen.end, order, sampled, corpus.size()), block -> {
                BlockReader in = new BlockReader(block);
                for (int ngram = 0; in.hasMore(); ) {
                    ngram += in.readVarInt();
                    sum.counts[ngram] += in.readVarLong();
                }
            });
            return sum.words();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Text sample(ShardedCorpus corpus) throws IOException {
        Text.Builder sample = new Text.Builder(corpus.target().vocabulary());
        corpus.shards().collect(new Sample(corpus.size()), block -> {
            for (BlockReader in = new BlockReader(block); in.hasMore(); ) {
                sample.add(in.readVarInts());
            }
        });
        return sample.build();
    }

    /** Sends the few thousand sentences that are set aside. */
    record Sample(long size) implements Task<CorpusShard> {
        @Override
        public Worker<CorpusShard> open() {
            return (shard, content, out) -> {
                Text sample = content.pairs().target().filter(HeldOutCounts.sample(content.first(), size));
                ByteWriter block = new ByteWriter();
                for (int sentence = 0; sentence < sample.size(); sentence++) {
                    block.writeVarInts(sample.sentence(sentence));
                }
                out.send(shard, block.drain());
            };
        }
    }

    /** Sends the non-zero counts, each after the difference between its n-gram's number and the previous one's. */
    @SuppressWarnings("ArrayRecordComponent")
    record Count(int[] heldOut, int end, int order, boolean sampled, long size) implements Task<CorpusShard> {
        @Override
        public Worker<CorpusShard> open() {
            return (shard, content, out) -> {
                HeldOutCounts own = new HeldOutCounts(new PaddedText(heldOut, end), order);
                own.count(
                        content.pairs().target(), sampled ? HeldOutCounts.sample(content.first(), size) : any -> false);
                ByteWriter block = new ByteWriter();
                for (int ngram = 0, last = 0; ngram < own.counts.length; ngram++) {
                    if (own.counts[ngram] > 0) {
                        block.writeVarInt(ngram - last);
                        block.writeVarLong(own.counts[ngram]);
                        last = ngram;
                    }
                }
                out.send(shard, block.drain());
            };
        }
    }
}
