package bravo.mt.ibm.engine;

import bravo.mt.ibm.model3.Model3Parameters;
import bravo.mt.ibm.table.DistortionTable;
import java.util.List;

/**
 * One input sentence with its word ids. It makes {@link WordOption}s, and looks up their translation and distortion
 * probabilities.
 */
final class InputSentence {
    /** How far from the diagonal an output word is expected to stand. */
    private static final int DRIFT = 2;

    private final Model3Parameters model;
    private final List<String> words;
    private final int[] ids;

    InputSentence(Model3Parameters model, List<String> words) {
        this.model = model;
        this.words = words;
        ids = model.sourceVocabulary().ids(words);
    }

    Model3Parameters model() {
        return model;
    }

    int length() {
        return ids.length;
    }

    String word(int position) {
        return words.get(position);
    }

    /** The words' ids. Not to be changed. */
    int[] ids() {
        return ids;
    }

    WordOption option(int target, String spelling, int... positions) {
        return new WordOption(model, target, List.of(spelling), positions);
    }

    WordOption nullOption(int position) {
        return new WordOption(model, model.translations().nullWord(), List.of(), position);
    }

    /** Pr(input word | target). */
    double translation(int position, int target) {
        return model.translations().probability(ids[position], target);
    }

    /** The logarithm of a distortion probability, for a position counted from 0. */
    double logDistortion(int position, int anchor, boolean first) {
        DistortionTable table = model.distortions();
        return table.logProbability(table.cell(position + 1, anchor, first, ids.length));
    }

    /**
     * The summed log distortion probabilities of the input words that one output word produces, given the anchor of the
     * first.
     */
    double logDistortion(int[] positions, int anchor) {
        double sum = 0;
        for (int each = 0; each < positions.length; each++) {
            sum += each > 0 && model.distortions().chained()
                    ? logDistortion(positions[each], positions[each - 1] + 1, false)
                    : logDistortion(positions[each], anchor, true);
        }
        return sum;
    }

    /** What {@link #logDistortion(int[], int)} comes to if the output keeps roughly to the order of the input. */
    double likelyLogDistortion(int[] positions) {
        if (positions.length == 0) {
            return 0;
        }
        if (model.distortions().chained()) {
            return logDistortion(positions, positions[0]);
        }
        double best = Double.NEGATIVE_INFINITY;
        int last = Math.min(model.maxLength(), positions[positions.length - 1] + 1 + DRIFT);
        for (int anchor = Math.max(1, positions[0] + 1 - DRIFT); anchor <= last; anchor++) {
            best = Math.max(best, logDistortion(positions, anchor));
        }
        return best;
    }
}
