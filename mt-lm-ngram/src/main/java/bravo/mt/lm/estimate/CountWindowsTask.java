package bravo.mt.lm.estimate;

import bravo.mt.api.shard.Task;
import bravo.mt.lm.estimate.WordRange.Part;
import it.unimi.dsi.fastutil.PriorityQueue;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.objects.ObjectHeapPriorityQueue;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Iterator;
import java.util.List;

/**
 * Merges the sorted runs that {@link SortWindowsTask} sent to one range of first words, and counts their n-grams. The
 * runs are spilled to disk, so a range may be of any size.
 */
record CountWindowsTask(EstimationPlan plan) implements Task<Iterator<byte[]>> {
    private static final int LEAST_BUFFER = 1 << 8;
    private static final int LARGEST_BUFFER = 1 << 15;

    @Override
    public Worker<Iterator<byte[]>> open() {
        return (shard, blocks, out) -> {
            try (WordRange range = new WordRange(plan, shard, plan.order())) {
                merge(spill(blocks, range.scratch), new WindowCounter(plan, range));
                for (int length = 1; length <= plan.order(); length++) {
                    for (Part part : List.of(Part.SIZES, Part.TRIE, Part.COUNTS, Part.PREDECESSORS)) {
                        range.keep(part, length, out);
                    }
                }
            }
        };
    }

    private PriorityQueue<WindowRun> spill(Iterator<byte[]> blocks, ScratchSpace scratch) throws IOException {
        ScratchFile file = scratch.newFile();
        LongArrayList offsets = new LongArrayList();
        while (blocks.hasNext()) {
            byte[] block = blocks.next();
            offsets.add(file.bytes());
            file.append(ByteBuffer.wrap(block));
        }
        int buffer = (int) Math.max(LEAST_BUFFER, Math.min(LARGEST_BUFFER, plan.memory() / 2 / (offsets.size() + 1)));
        PriorityQueue<WindowRun> runs = new ObjectHeapPriorityQueue<>(WindowRun::compare);
        for (long offset : offsets) {
            WindowRun run = new WindowRun(file.reader(offset, buffer), plan.order() + 1);
            if (run.advance()) {
                runs.enqueue(run);
            }
        }
        return runs;
    }

    private static void merge(PriorityQueue<WindowRun> runs, WindowCounter counter) {
        while (!runs.isEmpty()) {
            WindowRun run = runs.first();
            counter.add(run.window, run.occurrences);
            if (run.advance()) {
                runs.changed();
            } else {
                runs.dequeue();
            }
        }
        counter.finish();
    }
}
