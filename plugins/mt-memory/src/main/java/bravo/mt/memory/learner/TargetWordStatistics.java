package bravo.mt.memory.learner;

import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.text.Vocabulary;
import java.util.List;

/** What the model's language model makes of target words out of context. */
record TargetWordStatistics(LanguageModel model) {
    /** Words less probable than about 1 in 700 carry content; the others are mostly grammar. */
    private static final double COMMON = -6.5;

    boolean knows(String word) {
        return model.vocabulary().id(word) != Vocabulary.UNKNOWN;
    }

    boolean isContent(String word) {
        return Character.isLetter(word.codePointAt(0)) && (!knows(word) || ofAll(List.of(word)) < COMMON);
    }

    /** The logarithm of the words' probability. */
    double ofAll(List<String> words) {
        return from(0, words);
    }

    /** The logarithm of the last word's probability after the others. */
    double ofLast(List<String> words) {
        return from(words.size() - 1, words);
    }

    private double from(int first, List<String> words) {
        int[] state = new int[model.stateSize()];
        model.startAnywhere(state, 0);
        double sum = 0;
        for (int at = 0; at < words.size(); at++) {
            float word = model.advance(state, 0, model.vocabulary().id(words.get(at)));
            sum += at < first ? 0 : word;
        }
        return sum;
    }
}
