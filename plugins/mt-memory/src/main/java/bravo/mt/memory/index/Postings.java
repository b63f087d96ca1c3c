package bravo.mt.memory.index;

import java.util.Iterator;
import java.util.List;

/** An inverted index: for each word, the ascending list of the sentences that have it, once for each occurrence. */
record Postings(IntColumn starts, IntColumn sentences) {
    private static final int BATCH_SIZE = 1024;

    Postings(Iterator<IntColumn> columns) {
        this(columns.next(), columns.next());
    }

    static void store(int[] text, int alphabet, List<int[]> columns) {
        int[] starts = SuffixSort.buckets(text, alphabet);
        int[] next = starts.clone();
        int[] sentences = new int[text.length];
        int sentence = 0;
        for (int id : text) {
            sentences[next[id]++] = id == SentenceColumns.END ? sentence++ : sentence;
        }
        columns.addAll(List.of(starts, sentences));
    }

    /** Adds to each sentence's count how often it holds a word, up to {@code most} times. */
    void count(int id, int most, int[] counts) {
        int[] batch = new int[BATCH_SIZE];
        int previous = -1;
        int repeats = 0;
        int end = starts.get(id + 1);
        for (int from = starts.get(id); from < end; from += BATCH_SIZE) {
            int size = Math.min(BATCH_SIZE, end - from);
            sentences.copy(from, size, batch);
            // Sign bits stand in for branches that cannot be predicted: repeats is 0 when the sentence is a new one.
            for (int i = 0; i < size; i++) {
                int sentence = batch[i];
                repeats = (repeats + 1) & ~((previous - sentence) >> 31);
                counts[sentence] += (repeats - most) >>> 31;
                previous = sentence;
            }
        }
    }
}
