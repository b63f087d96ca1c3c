package bravo.mt.lm.estimate;

import bravo.mt.api.lm.NgramStatistics.HeldOutWord;
import bravo.mt.api.shard.Blocks;
import bravo.mt.api.shard.Task;
import bravo.mt.lm.estimate.WordRange.Part;
import bravo.mt.support.codec.BlockReader;
import bravo.mt.support.codec.ByteWriter;
import it.unimi.dsi.fastutil.longs.Long2LongLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The statistics that a smoothing is fitted to. A fitted smoothing cannot be serialized, so each machine fits it again
 * to these.
 *
 * @param tallies by length, how many n-grams have each count
 * @param heldOut varints: for each held-out word its order, the counts of its n-grams, and those of their histories
 */
@SuppressWarnings("ArrayRecordComponent")
record CountSummary(List<CountsOfCounts> tallies, byte[] heldOut) {
    record CountsOfCounts(long[] counts, long[] ngrams) {}

    /** Sums up the ranges' counts of counts, and writes the counts of all unigrams to a level. */
    static CountSummary collect(EstimationPlan plan, Blocks counted, CountLevel unigrams) throws IOException {
        List<Long2LongLinkedOpenHashMap> sums = Stream.generate(Long2LongLinkedOpenHashMap::new)
                .limit(plan.order())
                .toList();
        ScratchFile.Writer entries = unigrams.counts.writer();
        counted.collect(new SummarizeTask(plan), block -> {
            BlockReader in = new BlockReader(block);
            for (Long2LongLinkedOpenHashMap sum : sums) {
                for (int left = in.readVarInt(); left > 0; left--) {
                    sum.addTo(in.readVarLong(), in.readVarLong());
                }
            }
            while (in.hasMore()) {
                entries.writeVarInt(in.readVarInt());
            }
            entries.flush();
        });
        List<CountsOfCounts> tallies = sums.stream()
                .map(sum -> new CountsOfCounts(
                        sum.keySet().toLongArray(), sum.values().toLongArray()))
                .toList();
        return new CountSummary(tallies, new byte[0]);
    }

    CountSummary with(List<HeldOutWord> words) {
        ByteWriter out = new ByteWriter();
        for (HeldOutWord word : words) {
            out.writeVarInt(word.order());
            IntStream.rangeClosed(1, word.order()).forEach(length -> out.writeVarLong(word.count(length)));
            IntStream.rangeClosed(1, word.order()).forEach(length -> out.writeVarLong(word.historyCount(length)));
        }
        return new CountSummary(tallies, out.drain());
    }

    TrainingStatistics statistics(EstimationPlan plan) {
        return statistics(plan, this::heldOutWords);
    }

    TrainingStatistics statistics(EstimationPlan plan, Supplier<List<HeldOutWord>> words) {
        return new TrainingStatistics(plan.order(), plan.ids() - 1, this::countsOfCounts, words);
    }

    private Long2LongMap countsOfCounts(int length) {
        CountsOfCounts tally = tallies.get(length - 1);
        return new Long2LongOpenHashMap(tally.counts(), tally.ngrams());
    }

    private List<HeldOutWord> heldOutWords() {
        List<HeldOutWord> words = new ArrayList<>();
        for (BlockReader in = new BlockReader(heldOut); in.hasMore(); ) {
            int order = in.readVarInt();
            words.add(new HeldOutCounts.Word(longs(in, order), longs(in, order)));
        }
        return words;
    }

    private static long[] longs(BlockReader in, int count) {
        return IntStream.range(0, count).mapToLong(i -> in.readVarLong()).toArray();
    }

    /** Sends a range's counts of counts, and then its unigrams' entries. */
    record SummarizeTask(EstimationPlan plan) implements Task<Iterator<byte[]>> {
        @Override
        public Worker<Iterator<byte[]>> open() {
            return (shard, blocks, out) -> {
                try (WordRange range = new WordRange(plan, shard, plan.order())) {
                    range.load(blocks, (part, length) -> part == Part.COUNTS);
                    ByteWriter block = new ByteWriter();
                    for (CountLevel level : range.levels) {
                        Long2LongMap tally = level.countsOfCounts();
                        block.writeVarInt(tally.size());
                        for (Long2LongMap.Entry entry : tally.long2LongEntrySet()) {
                            block.writeVarLong(entry.getLongKey());
                            block.writeVarLong(entry.getLongValue());
                        }
                    }
                    for (ScratchFile.Reader entries = range.levels.get(0).counts.reader(); entries.hasMore(); ) {
                        block.writeVarInt(entries.readVarInt());
                    }
                    out.send(shard, block.drain());
                }
            };
        }
    }
}
