package bravo.mt.lm.estimate;

import bravo.mt.api.lm.NgramStatistics.HeldOutWord;
import bravo.mt.api.shard.Blocks;
import bravo.mt.api.shard.Task;
import bravo.mt.lm.estimate.WordRange.Part;
import bravo.mt.lm.shard.Packer;
import bravo.mt.lm.shard.Unpacker;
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
 * All that a smoothing may ask of the counts. A fitted smoothing cannot travel, so each machine fits it again to this.
 *
 * @param tallies by length, how many n-grams have each count
 * @param heldOut for each held-out word its order, and then by length its count and its history's; packed
 */
@SuppressWarnings("ArrayRecordComponent")
record Summary(List<Tally> tallies, byte[] heldOut) {
    record Tally(long[] counts, long[] ngrams) {}

    /** Sums up the ranges' counts of counts, and writes the counts of all unigrams to a level. */
    static Summary collect(Plan plan, Blocks counted, Level unigrams) throws IOException {
        List<Long2LongLinkedOpenHashMap> sums = Stream.generate(Long2LongLinkedOpenHashMap::new)
                .limit(plan.order())
                .toList();
        Tape.Writer entries = unigrams.counts.writer();
        counted.collect(new Report(plan), block -> {
            Unpacker in = new Unpacker(block);
            for (Long2LongLinkedOpenHashMap sum : sums) {
                for (int left = in.next(); left > 0; left--) {
                    sum.addTo(in.nextLong(), in.nextLong());
                }
            }
            while (in.hasNext()) {
                entries.add(in.next());
            }
            entries.flush();
        });
        List<Tally> tallies = sums.stream()
                .map(sum -> new Tally(sum.keySet().toLongArray(), sum.values().toLongArray()))
                .toList();
        return new Summary(tallies, new byte[0]);
    }

    Summary with(List<HeldOutWord> words) {
        Packer out = new Packer();
        for (HeldOutWord word : words) {
            out.add(word.order());
            IntStream.rangeClosed(1, word.order()).forEach(length -> out.addLong(word.count(length)));
            IntStream.rangeClosed(1, word.order()).forEach(length -> out.addLong(word.historyCount(length)));
        }
        return new Summary(tallies, out.take());
    }

    TrainingStatistics statistics(Plan plan) {
        return statistics(plan, this::heldOutWords);
    }

    TrainingStatistics statistics(Plan plan, Supplier<List<HeldOutWord>> words) {
        return new TrainingStatistics(plan.order(), plan.ids() - 1, this::countsOfCounts, words);
    }

    private Long2LongMap countsOfCounts(int length) {
        Tally tally = tallies.get(length - 1);
        return new Long2LongOpenHashMap(tally.counts(), tally.ngrams());
    }

    private List<HeldOutWord> heldOutWords() {
        List<HeldOutWord> words = new ArrayList<>();
        for (Unpacker in = new Unpacker(heldOut); in.hasNext(); ) {
            int order = in.next();
            words.add(new HeldOutCounts.Word(longs(in, order), longs(in, order)));
        }
        return words;
    }

    private static long[] longs(Unpacker in, int count) {
        return IntStream.range(0, count).mapToLong(i -> in.nextLong()).toArray();
    }

    /** Sends a range's counts of counts, and then its unigrams' entries. */
    record Report(Plan plan) implements Task<Iterator<byte[]>> {
        @Override
        public Worker<Iterator<byte[]>> open() {
            return (shard, blocks, out) -> {
                try (WordRange range = new WordRange(plan, shard, plan.order())) {
                    range.load(blocks, (part, length) -> part == Part.COUNTS);
                    Packer block = new Packer();
                    for (Level level : range.levels) {
                        Long2LongMap tally = level.countsOfCounts();
                        block.add(tally.size());
                        for (Long2LongMap.Entry entry : tally.long2LongEntrySet()) {
                            block.addLong(entry.getLongKey());
                            block.addLong(entry.getLongValue());
                        }
                    }
                    for (Tape.Reader entries = range.levels.get(0).counts.reader(); entries.hasNext(); ) {
                        block.add(entries.next());
                    }
                    out.send(shard, block.take());
                }
            };
        }
    }
}
