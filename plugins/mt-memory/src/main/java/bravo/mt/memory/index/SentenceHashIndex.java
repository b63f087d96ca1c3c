package bravo.mt.memory.index;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;

/** Finds whole sentences by their hashes. The columns are sorted by hash, and newest first among equal hashes. */
record SentenceHashIndex(IntColumn hashes, IntColumn sentences) {
    SentenceHashIndex(Iterator<IntColumn> columns) {
        this(columns.next(), columns.next());
    }

    static void store(int[] text, int[] starts, List<int[]> columns) {
        int last = starts.length - 2;
        long[] entries = new long[last + 1];
        Arrays.setAll(entries, s -> (long) hash(text, starts[s], starts[s + 1] - 1) << 32 | (last - s));
        Arrays.sort(entries);
        columns.add(
                Arrays.stream(entries).mapToInt(entry -> (int) (entry >>> 32)).toArray());
        columns.add(Arrays.stream(entries).mapToInt(entry -> last - (int) entry).toArray());
    }

    /** The sentences that may be these words, newest first. */
    IntStream candidates(int[] ids) {
        int hash = hash(ids, 0, ids.length);
        int from = IntColumn.first(0, hashes.size(), i -> hashes.get(i) >= hash);
        return IntStream.range(from, hashes.size())
                .takeWhile(i -> hashes.get(i) == hash)
                .map(sentences::get);
    }

    private static int hash(int[] ids, int from, int to) {
        return (int) MappedColumn.checksum(ids, from, to) & Integer.MAX_VALUE;
    }
}
