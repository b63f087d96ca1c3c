package bravo.mt.support;

import bravo.mt.api.text.Text;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How often each word stands in each context. A context is a neighbour on the left or on the right: the sentence's
 * edge, one of the most frequent words, or any other word. A word's contexts stand in the order of their first
 * occurrence, so the parts of a text, added in their order, give the table of the whole. For one thread.
 */
public final class WordContexts {
    /**
     * How many frequent words are contexts of their own. They cover about 90% of tokens, and the tables fit the CPU
     * cache.
     */
    private static final int NEIGHBOURS = 6000;

    private static final int EDGE = 0;

    private final int[] frequencies;
    private final int[] ranked;
    private final int contextsOnOneSide;
    private final int[][] contexts;
    private final int[][] counts;

    /** While a word is added to, its count in each context, and the first {@code different} contexts that have one. */
    private final int[] tally;

    private final int[] seen;
    private int different;

    /** An empty table, given the frequency of each id in the whole text. */
    public WordContexts(int[] frequencies) {
        this.frequencies = frequencies;
        ranked = IntStream.range(0, frequencies.length)
                .filter(word -> frequencies[word] > 0)
                .mapToLong(word -> (long) -frequencies[word] << 32 | word)
                .sorted()
                .mapToInt(key -> (int) key)
                .toArray();
        contextsOnOneSide = Math.min(ranked.length, NEIGHBOURS) + 1;
        contexts = new int[frequencies.length][];
        counts = new int[frequencies.length][];
        Arrays.fill(contexts, new int[0]);
        Arrays.fill(counts, new int[0]);
        tally = new int[size()];
        seen = new int[size()];
    }

    /** Counts the text, or its next part. */
    public void add(Text text) {
        int[][] occurrences = occurrences(text);
        for (int word : ranked) {
            open(word);
            for (int occurrence : occurrences[word]) {
                count(occurrence & 0xffff, 1);
                count(occurrence >>> 16, 1);
            }
            close(word);
        }
    }

    /** Adds what another table has for a word in the text's next part. */
    public void add(int word, int[] itsContexts, int[] itsCounts) {
        open(word);
        count(itsContexts, itsCounts);
        close(word);
    }

    /** The number of contexts. */
    int size() {
        return 2 * contextsOnOneSide;
    }

    /** The number of ids in the vocabulary. */
    public int words() {
        return frequencies.length;
    }

    /** The words of the text, most frequent first. */
    int[] ranked() {
        return ranked;
    }

    int frequency(int word) {
        return frequencies[word];
    }

    /** The different contexts of a word. */
    public int[] of(int word) {
        return contexts[word];
    }

    /** How often the word stands in each of them. */
    public int[] counts(int word) {
        return counts[word];
    }

    /** Each word's occurrences, with the left context in the upper 16 bits and the right one in the lower. */
    private int[][] occurrences(Text text) {
        int[] neighbours = new int[frequencies.length];
        for (int rank = 0; rank < ranked.length; rank++) {
            neighbours[ranked[rank]] = Math.min(rank + 1, NEIGHBOURS);
        }
        int[][] occurrences =
                Arrays.stream(text.frequencies()).mapToObj(int[]::new).toArray(int[][]::new);
        int[] filled = new int[frequencies.length];
        for (int sentence = 0; sentence < text.size(); sentence++) {
            int[] words = text.sentence(sentence);
            for (int position = 0; position < words.length; position++) {
                int left = position == 0 ? EDGE : neighbours[words[position - 1]];
                int right = position + 1 == words.length ? EDGE : neighbours[words[position + 1]];
                occurrences[words[position]][filled[words[position]]++] = left << 16 | (contextsOnOneSide + right);
            }
        }
        return occurrences;
    }

    private void open(int word) {
        different = 0;
        count(contexts[word], counts[word]);
    }

    private void count(int[] some, int[] times) {
        for (int each = 0; each < some.length; each++) {
            count(some[each], times[each]);
        }
    }

    private void count(int context, int times) {
        if (tally[context] == 0) {
            seen[different++] = context;
        }
        tally[context] += times;
    }

    private void close(int word) {
        contexts[word] = Arrays.copyOf(seen, different);
        counts[word] = new int[different];
        for (int each = 0; each < different; each++) {
            counts[word][each] = tally[seen[each]];
            tally[seen[each]] = 0;
        }
    }
}
