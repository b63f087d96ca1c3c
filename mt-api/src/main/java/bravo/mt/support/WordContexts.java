package bravo.mt.support;

import bravo.mt.api.text.Text;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How often each word stands in each context. A context is a neighbour on the left or on the right: the sentence's
 * edge, one of the most frequent words, or any other word.
 */
final class WordContexts {
    /** The neighbours that are told apart. They are nine words in ten of a text, and keep the tables in the cache. */
    private static final int NEIGHBOURS = 6000;

    private static final int EDGE = 0;

    private final int[] frequencies;
    private final int[] ranked;
    private final int contextsOnOneSide;
    private final int[][] contexts;
    private final int[][] counts;

    WordContexts(Text text) {
        frequencies = text.frequencies();
        ranked = IntStream.range(0, frequencies.length)
                .filter(word -> frequencies[word] > 0)
                .mapToLong(word -> (long) -frequencies[word] << 32 | word)
                .sorted()
                .mapToInt(key -> (int) key)
                .toArray();
        contextsOnOneSide = Math.min(ranked.length, NEIGHBOURS) + 1;
        contexts = new int[frequencies.length][];
        counts = new int[frequencies.length][];
        int[][] occurrences = occurrences(text);
        int[] tally = new int[size()];
        int[] seen = new int[size()];
        for (int word : ranked) {
            summarize(word, occurrences[word], tally, seen);
        }
    }

    /** The number of contexts. */
    int size() {
        return 2 * contextsOnOneSide;
    }

    /** The number of ids in the vocabulary. */
    int words() {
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
    int[] of(int word) {
        return contexts[word];
    }

    /** How often the word stands in each of them. */
    int[] counts(int word) {
        return counts[word];
    }

    /** Each word's occurrences, with the left context in the upper 16 bits and the right one in the lower. */
    private int[][] occurrences(Text text) {
        int[] neighbours = new int[frequencies.length];
        for (int rank = 0; rank < ranked.length; rank++) {
            neighbours[ranked[rank]] = Math.min(rank + 1, NEIGHBOURS);
        }
        int[][] occurrences = Arrays.stream(frequencies).mapToObj(int[]::new).toArray(int[][]::new);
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

    private void summarize(int word, int[] occurrences, int[] tally, int[] seen) {
        int different = 0;
        for (int occurrence : occurrences) {
            for (int shift = 0; shift <= 16; shift += 16) {
                int context = (occurrence >>> shift) & 0xffff;
                if (tally[context]++ == 0) {
                    seen[different++] = context;
                }
            }
        }
        contexts[word] = Arrays.copyOf(seen, different);
        counts[word] = new int[different];
        for (int each = 0; each < different; each++) {
            counts[word][each] = tally[seen[each]];
            tally[seen[each]] = 0;
        }
    }
}
