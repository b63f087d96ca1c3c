package bravo.mt.phrase.engine;

import bravo.mt.api.search.Engine;
import bravo.mt.api.search.Feature;
import bravo.mt.api.search.Option;
import bravo.mt.api.search.Scores;
import bravo.mt.api.search.Scoring;
import bravo.mt.phrase.table.PhraseFeatures;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Scores a phrase engine's options in one sentence. Other engines' options get no score, but update the reordering
 * state.
 */
final class PhraseScoring implements Scoring {
    /** The features that come before the estimator's. */
    static final List<Feature> FEATURES = List.of(new Feature("count", 0.3), new Feature("unknown", -6));

    private static final int COUNT = 0;
    private static final int UNKNOWN = 1;

    /** An option's span, its end excluded, and its packed orientation scores, which are 0 for another engine's. */
    private static final int WIDTH = 4;

    private final PhraseFeatures phraseFeatures;
    private final LexicalizedReordering reordering;
    private final boolean reorders;
    private final @Nullable TargetPhrase[] phrases;
    private final int[] rows;

    PhraseScoring(Engine owner, PhraseFeatures phraseFeatures, LexicalizedReordering reordering, List<Option> options) {
        this.phraseFeatures = phraseFeatures;
        this.reordering = reordering;
        reorders = phraseFeatures.reorders();
        phrases = new TargetPhrase[options.size()];
        rows = new int[options.size() * WIDTH];
        for (int i = 0; i < phrases.length; i++) {
            int[] positions = options.get(i).positions();
            if (positions.length > 0) {
                rows[i * WIDTH] = positions[0];
                rows[i * WIDTH + 1] = positions[positions.length - 1] + 1;
            }
            if (options.get(i) instanceof PhraseOption option && option.owner().equals(owner)) {
                phrases[i] = option.phrase();
                rows[i * WIDTH + 2] = option.phrase().previous();
                rows[i * WIDTH + 3] = option.phrase().next();
            }
        }
    }

    @Override
    public int stateSize() {
        return reorders ? LexicalizedReordering.STATE_SIZE : 0;
    }

    @Override
    public void alone(int option, Scores scores) {
        TargetPhrase phrase = phrases[option];
        if (phrase == null) {
            return;
        }
        scores.add(COUNT, 1);
        scores.add(UNKNOWN, phrase.unknown() ? 1 : 0);
        float[] values = phrase.scores();
        int first = FEATURES.size();
        int explained = scores.explaining() ? phraseFeatures.probabilities() : 0;
        for (int i = 0; i < values.length; i++) {
            scores.add(first + i, values[i]);
            if (i < explained) {
                scores.factor(phraseFeatures.features().get(i).name(), values[i]);
            }
        }
    }

    @Override
    public void estimate(int option, Scores scores) {
        if (reorders) {
            reordering.estimate(rows[option * WIDTH + 2], rows[option * WIDTH + 3], scores);
        }
    }

    @Override
    public void extend(int option, int[] state, int at, Scores scores) {
        int row = option * WIDTH;
        if (reorders && rows[row + 1] > 0) {
            reordering.extend(rows[row], rows[row + 1], rows[row + 2], rows[row + 3], state, at, scores);
        }
    }

    @Override
    public void finish(int[] state, int at, Scores scores) {
        if (reorders) {
            reordering.finish(state, at, scores);
        }
    }
}
