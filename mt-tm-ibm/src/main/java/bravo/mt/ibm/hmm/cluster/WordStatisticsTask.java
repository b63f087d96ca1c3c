package bravo.mt.ibm.hmm.cluster;

import bravo.mt.api.shard.CorpusShard;
import bravo.mt.api.shard.Task;
import bravo.mt.api.text.Corpus;
import bravo.mt.ibm.hmm.train.WordStatistics;
import java.util.Iterator;
import java.util.List;

/** Takes a shard's {@link WordStatistics}, and deals it out by word to {@code parts} shards. */
record WordStatisticsTask(int maxLength, int parts) implements Task<CorpusShard> {
    @Override
    public Worker<CorpusShard> open() {
        return (shard, content, out) -> {
            Corpus corpus = content.pairs();
            WordStatistics census =
                    WordStatistics.of(corpus, WordStatistics.usablePairs(corpus, 0, corpus.size(), maxLength));
            FixedPointCounts tally = new FixedPointCounts();
            tally.addVectors(List.of(new long[] {census.pairs()}, census.source(), census.target(), census.meetings()));
            tally.send(parts, out);
        };
    }

    /** The census of the whole, from the sum of what was sent. */
    static WordStatistics read(FixedPointCounts tally, int sourceWords, int targetWords) {
        List<long[]> sums = tally.vectors(1, sourceWords, targetWords, targetWords);
        return new WordStatistics(sums.get(0)[0], sums.get(1), sums.get(2), sums.get(3));
    }

    /** Sums a part. */
    record Sum() implements Task<Iterator<byte[]>> {
        @Override
        public Worker<Iterator<byte[]>> open() {
            return (part, blocks, out) -> FixedPointCounts.of(blocks).send(1, out);
        }
    }
}
