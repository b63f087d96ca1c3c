package bravo.mt.testkit;

import bravo.mt.api.lm.NgramStatistics;
import bravo.mt.api.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The bigrams of a text, counted plainly. A sentence starts and ends with the id -1. */
final class CountedNgrams implements NgramStatistics {
    /** The counts of the words after each history, which is empty or one word. */
    final Map<List<Integer>, Map<Integer, Long>> followers = new LinkedHashMap<>();

    private final Text text;
    private final Text heldOut;

    CountedNgrams(Text text, Text heldOut) {
        this.text = text;
        this.heldOut = heldOut;
        for (List<Integer> bigram : bigramsOf(text)) {
            for (int order = 1; order <= 2; order++) {
                followers
                        .computeIfAbsent(historyOf(bigram, order), history -> new TreeMap<>())
                        .merge(bigram.get(1), 1L, Long::sum);
            }
        }
    }

    @Override
    public int order() {
        return 2;
    }

    @Override
    public int outcomes() {
        return text.vocabulary().size() + 1;
    }

    @Override
    public long ngramsWithCount(int order, long count) {
        return followers.entrySet().stream()
                .filter(history -> history.getKey().size() == order - 1)
                .flatMap(history -> history.getValue().values().stream())
                .filter(each -> each == count)
                .count();
    }

    @Override
    public List<HeldOutWord> heldOut() {
        return bigramsOf(heldOut).stream().<HeldOutWord>map(Word::new).toList();
    }

    static long total(Map<Integer, Long> counts) {
        return counts.values().stream().mapToLong(count -> count).sum();
    }

    private static List<Integer> historyOf(List<Integer> bigram, int order) {
        return bigram.subList(0, order - 1);
    }

    private static List<List<Integer>> bigramsOf(Text text) {
        List<List<Integer>> bigrams = new ArrayList<>();
        for (int sentence = 0; sentence < text.size(); sentence++) {
            int before = -1;
            for (int word : text.sentence(sentence)) {
                bigrams.add(List.of(before, word));
                before = word;
            }
            bigrams.add(List.of(before, -1));
        }
        return bigrams;
    }

    private final class Word implements HeldOutWord {
        private final List<Integer> bigram;

        Word(List<Integer> bigram) {
            this.bigram = bigram;
        }

        @Override
        public int order() {
            return counts(2).isEmpty() ? 1 : 2;
        }

        @Override
        public long count(int order) {
            return counts(order).getOrDefault(bigram.get(1), 0L);
        }

        @Override
        public long historyCount(int order) {
            return total(counts(order));
        }

        private Map<Integer, Long> counts(int order) {
            return followers.getOrDefault(historyOf(bigram, order), Map.of());
        }
    }
}
