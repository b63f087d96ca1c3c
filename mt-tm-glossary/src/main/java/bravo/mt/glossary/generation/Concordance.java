package bravo.mt.glossary.generation;

import bravo.mt.api.glossary.Locution;
import bravo.mt.api.text.Text;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Counts where the words of a locution stand together in a text, whether or not they act as one there. */
final class Concordance {
    private static final int LONGEST_GAP = Layout.PLACED.reach;

    private final Text text;
    private final int[] frequencies;
    /** For each word, the sentences that hold it. */
    private final IntArrayList[] sentences;

    private final Map<Locution, Integer> counts = new HashMap<>();

    Concordance(Text text) {
        this.text = text;
        frequencies = text.frequencies();
        sentences = new IntArrayList[frequencies.length];
        Arrays.setAll(sentences, word -> new IntArrayList());
        for (int sentence = 0; sentence < text.size(); sentence++) {
            for (int word : text.sentence(sentence)) {
                if (sentences[word].isEmpty() || sentences[word].topInt() != sentence) {
                    sentences[word].add(sentence);
                }
            }
        }
    }

    /** A word's share of the text. */
    double share(String word) {
        return (double) frequencies[text.vocabulary().id(word)] / text.tokens();
    }

    int count(Locution locution) {
        return counts.computeIfAbsent(locution, this::search);
    }

    private int search(Locution locution) {
        int[][] runs = locution.runs().stream().map(text.vocabulary()::ids).toArray(int[][]::new);
        int rarest = Arrays.stream(runs)
                .flatMapToInt(Arrays::stream)
                .reduce((one, other) -> frequencies[one] <= frequencies[other] ? one : other)
                .orElseThrow();
        int count = 0;
        for (int sentence : sentences[rarest].toIntArray()) {
            int[] words = text.sentence(sentence);
            for (int start = 0; start < words.length; start++) {
                count += words[start] == runs[0][0] && matches(words, start, runs, 0) ? 1 : 0;
            }
        }
        return count;
    }

    private static boolean matches(int[] words, int start, int[][] runs, int run) {
        int end = start + runs[run].length;
        return end <= words.length
                && Arrays.equals(words, start, end, runs[run], 0, runs[run].length)
                && (run == runs.length - 1
                        || IntStream.rangeClosed(1, LONGEST_GAP)
                                .anyMatch(gap -> matches(words, end + gap, runs, run + 1)));
    }
}
