package bravo.mt.pipeline.bag;

import bravo.mt.api.lm.LanguageModel;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Words numbered in the order of their spelling, which is all that the search sees of them. */
final class WordBag {
    static final int NO_TWIN = -1;

    private final List<String> words;
    private final int[] ids;
    private final int[] twins;
    private final double[] estimates;

    WordBag(List<String> given, LanguageModel model) {
        words = given.stream().sorted().toList();
        ids = model.vocabulary().ids(words);
        twins = new int[ids.length];
        Map<Integer, Integer> lastWithId = new HashMap<>();
        for (int word = 0; word < ids.length; word++) {
            twins[word] = Objects.requireNonNullElse(lastWithId.put(ids[word], word), NO_TWIN);
        }
        estimates = new double[ids.length];
        Arrays.setAll(estimates, word -> twins[word] == NO_TWIN ? estimate(word, model) : estimates[twins[word]]);
    }

    int size() {
        return ids.length;
    }

    int id(int word) {
        return ids[word];
    }

    /** The nearest earlier word that the model cannot tell from this one: a repeat, or another unknown word. */
    int previousEqual(int word) {
        return twins[word];
    }

    /** A guess at the word's log probability in its right place. */
    double estimate(int word) {
        return estimates[word];
    }

    List<String> wordsOf(BagHypothesis hypothesis) {
        return Arrays.stream(hypothesis.order()).mapToObj(words::get).toList();
    }

    /** The mean of the word's log probability alone and of its best after another word of the bag. */
    private double estimate(int word, LanguageModel model) {
        int[] state = new int[model.stateSize()];
        model.startAnywhere(state, 0);
        double alone = model.advance(state, 0, ids[word]);
        double best = alone;
        for (int other = 0; other < ids.length; other++) {
            if (other != word && twins[other] == NO_TWIN) {
                model.startAnywhere(state, 0);
                model.advance(state, 0, ids[other]);
                best = Math.max(best, model.advance(state, 0, ids[word]));
            }
        }
        return Double.isFinite(alone) ? (alone + best) / 2 : 0;
    }
}
