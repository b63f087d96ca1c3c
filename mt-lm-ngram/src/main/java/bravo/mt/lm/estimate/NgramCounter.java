package bravo.mt.lm.estimate;

import bravo.mt.api.Job;
import bravo.mt.api.Parallel;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * Counts the n-grams of every order at once, by sorting the text's positions by the words that start there, as in a
 * suffix array. Positions are bucketed by their first word, for as many words at a time as the memory allows, and
 * threads sort blocks of those buckets.
 */
final class NgramCounter {
    /** A block ends at the first word that brings it to this many positions. */
    private static final int BLOCK = 1 << 15;

    private final PaddedText text;
    private final int order;
    /** In sorted order, the positions of word {@code w} have the ranks from {@code firstRank[w]} to the next word's. */
    private final int[] firstRank;

    private final int[] positions;
    private final int threads;
    private final Queue<OccurrenceSorter> sorters = new ConcurrentLinkedQueue<>();

    NgramCounter(PaddedText text, NgramEstimator settings, List<CountLevel> levels, ScratchSpace scratch, Job job) {
        this.text = text;
        order = levels.size();
        firstRank = new int[text.ids() + 1];
        for (int word : text.words) {
            firstRank[word + 1]++;
        }
        int commonest = Arrays.stream(firstRank).max().orElseThrow();
        Arrays.parallelPrefix(firstRank, Integer::sum);
        positions = new int[Math.max(commonest, scratch.valuesPerPass(text.words.length))];
        threads = scratch.threads(job.threads(), OccurrenceSorter.bytes(commonest + (long) BLOCK, text.ids(), order));
        for (int i = 0; i < threads; i++) {
            sorters.add(new OccurrenceSorter(text, settings, levels, commonest));
        }
    }

    /** Fills the levels' tries, counts and predecessors. */
    void run(Job job) {
        try (Job.Progress progress = job.start("counting " + order + "-grams", text.words.length)) {
            for (int from = 0; from < text.ids(); ) {
                int to = from + 1;
                while (to < text.ids() && firstRank[to + 1] - firstRank[from] <= positions.length) {
                    to++;
                }
                bucketByFirstWord(from, to);
                sort(from, to, progress);
                from = to;
            }
        }
    }

    private void bucketByFirstWord(int fromWord, int toWord) {
        int[] words = text.words;
        int[] next = firstRank.clone();
        int base = firstRank[fromWord];
        for (int position = 0; position < words.length; position++) {
            int word = words[position];
            if (word >= fromWord && word < toWord) {
                positions[next[word]++ - base] = position;
            }
        }
    }

    private void sort(int fromWord, int toWord, Job.Progress progress) {
        IntList bounds = IntArrayList.of(fromWord);
        for (int word = fromWord + 1; word <= toWord; word++) {
            if (word == toWord || firstRank[word] - firstRank[bounds.getInt(bounds.size() - 1)] >= BLOCK) {
                bounds.add(word);
            }
        }
        int base = firstRank[fromWord];
        Queue<OccurrenceSorter> idle = new ConcurrentLinkedQueue<>(sorters);
        Parallel.ordered(bounds.size() - 1, threads, () -> new Parallel.Worker() {
            private final OccurrenceSorter sorter = idle.remove();

            @Override
            public void compute(int block) {
                for (int word = bounds.getInt(block); word < bounds.getInt(block + 1); word++) {
                    sorter.count(word, positions, firstRank[word] - base, firstRank[word + 1] - base);
                }
            }

            @Override
            public void commit(int block) {
                sorter.flush();
                progress.advance(firstRank[bounds.getInt(block + 1)] - firstRank[bounds.getInt(block)]);
            }
        });
    }
}
