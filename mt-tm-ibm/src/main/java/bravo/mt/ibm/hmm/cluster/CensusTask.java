package bravo.mt.ibm.hmm.cluster;

import bravo.mt.api.shard.CorpusShard;
import bravo.mt.api.shard.Task;
import bravo.mt.api.text.Corpus;
import bravo.mt.ibm.hmm.train.Census;
import java.util.Iterator;
import java.util.List;

/** Takes a shard's {@link Census}, and deals it out by word to {@code parts} shards. */
record CensusTask(int maxLength, int parts) implements Task<CorpusShard> {
    @Override
    public Worker<CorpusShard> open() {
        return (shard, content, out) -> {
            Corpus corpus = content.pairs();
            Census census = Census.of(corpus, Census.usablePairs(corpus, 0, corpus.size(), maxLength));
            Tally tally = new Tally();
            tally.addVectors(List.of(new long[] {census.pairs()}, census.source(), census.target(), census.meetings()));
            tally.send(parts, out);
        };
    }

    /** The census of the whole, from the sum of what was sent. */
    static Census read(Tally tally, int sourceWords, int targetWords) {
        List<long[]> sums = tally.vectors(1, sourceWords, targetWords, targetWords);
        return new Census(sums.get(0)[0], sums.get(1), sums.get(2), sums.get(3));
    }

    /** Sums a part. */
    record Sum() implements Task<Iterator<byte[]>> {
        @Override
        public Worker<Iterator<byte[]>> open() {
            return (part, blocks, out) -> Tally.of(blocks).send(1, out);
        }
    }
}
