package bravo.mt.ibm.hmm.cluster;

import bravo.mt.api.shard.CorpusShard;
import bravo.mt.api.shard.Task;
import bravo.mt.api.text.Corpus;
import bravo.mt.ibm.hmm.train.WordStatistics;
import java.util.Iterator;
import java.util.List;

/** Counts a shard's {@link WordStatistics}, and partitions them by word among {@code parts} shards. */
record WordStatisticsTask(int maxLength, int parts) implements Task<CorpusShard> {
    @Override
    public Worker<CorpusShard> open() {
        return (shard, content, out) -> {
            Corpus corpus = content.pairs();
            WordStatistics statistics =
                    WordStatistics.of(corpus, WordStatistics.usablePairs(corpus, 0, corpus.size(), maxLength));
            FixedPointCounts fixedPoint = new FixedPointCounts();
            fixedPoint.addVectors(List.of(
                    new long[] {statistics.pairs()},
                    statistics.source(),
                    statistics.target(),
                    statistics.cooccurrences()));
            fixedPoint.send(parts, out);
        };
    }

    /** The statistics of the whole corpus, from the sum of what the shards sent. */
    static WordStatistics read(FixedPointCounts fixedPoint, int sourceWords, int targetWords) {
        List<long[]> sums = fixedPoint.vectors(1, sourceWords, targetWords, targetWords);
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
