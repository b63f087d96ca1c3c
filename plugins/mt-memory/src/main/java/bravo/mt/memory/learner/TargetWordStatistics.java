package bravo.mt.memory.learner;

import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.text.Vocabulary;
import java.util.List;

/** Asks the main language model about target words out of context: whether known, whether content, how probable. */
record TargetWordStatistics(LanguageModel model) {
    /** Words less probable than about 1 in 700 are content words; the others are mostly function words. */
    private static final double MAX_CONTENT_LOG_PROBABILITY = -6.5;

    boolean knows(String word) {
        return model.vocabulary().id(word) != Vocabulary.UNKNOWN;
    }

    boolean isContent(String word) {
        return Character.isLetter(word.codePointAt(0))
                && (!knows(word) || logProbability(List.of(word)) < MAX_CONTENT_LOG_PROBABILITY);
    }

    /** The logarithm of the words' probability. */
    double logProbability(List<String> words) {
        return logProbabilityFrom(0, words);
    }

    /** The logarithm of the last word's probability after the others. */
    double logProbabilityOfLast(List<String> words) {
        return logProbabilityFrom(words.size() - 1, words);
    }

    private double logProbabilityFrom(int first, List<String> words) {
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
