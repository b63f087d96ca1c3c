package bravo.mt.pipeline.bag;

import bravo.mt.api.lm.LanguageModel;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The words to be ordered, sorted by spelling. The search refers to them by their index in that order. */
final class WordBag {
    static final int NONE = -1;

    private final List<String> words;
    private final int[] ids;
    private final int[] previousEquals;
    private final double[] estimates;

    WordBag(List<String> given, LanguageModel model) {
        words = given.stream().sorted().toList();
        ids = model.vocabulary().ids(words);
        previousEquals = new int[ids.length];
        Map<Integer, Integer> lastWithId = new HashMap<>();
        for (int word = 0; word < ids.length; word++) {
            previousEquals[word] = Objects.requireNonNullElse(lastWithId.put(ids[word], word), NONE);
        }
        estimates = new double[ids.length];
        Arrays.setAll(
                estimates,
                word -> previousEquals[word] == NONE ? estimate(word, model) : estimates[previousEquals[word]]);
    }

    int size() {
        return ids.length;
    }

    int id(int word) {
        return ids[word];
    }

    /**
     * The nearest earlier word with the same language model id (a repeat, or another unknown word), or {@link #NONE}.
     */
    int previousEqual(int word) {
        return previousEquals[word];
    }

    /** An estimate of the word's log probability in its right place, for the future cost. */
    double estimate(int word) {
        return estimates[word];
    }

    List<String> wordsOf(BagHypothesis hypothesis) {
        return Arrays.stream(hypothesis.order()).mapToObj(words::get).toList();
    }

    /**
     * The mean of the word's unigram log probability and its best bigram log probability after another word of the bag.
     */
    private double estimate(int word, LanguageModel model) {
        int[] state = new int[model.stateSize()];
        model.startAnywhere(state, 0);
        double alone = model.advance(state, 0, ids[word]);
        double best = alone;
        for (int other = 0; other < ids.length; other++) {
            if (other != word && previousEquals[other] == NONE) {
                model.startAnywhere(state, 0);
                model.advance(state, 0, ids[other]);
                best = Math.max(best, model.advance(state, 0, ids[word]));
            }
        }
        return Double.isFinite(alone) ? (alone + best) / 2 : 0;
    }
}
