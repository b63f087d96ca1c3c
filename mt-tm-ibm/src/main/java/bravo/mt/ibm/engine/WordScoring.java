package bravo.mt.ibm.engine;

import static java.lang.StrictMath.log;

import bravo.mt.api.search.Feature;
import bravo.mt.api.search.Option;
import bravo.mt.api.search.Scores;
import bravo.mt.api.search.Scoring;
import bravo.mt.ibm.model3.Model3Parameters;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Pr(input, alignment | output) as {@link Model3Parameters} defines it, taken apart option by option. The state is the
 * number of the null word's products and an anchor: the number of output words so far or, if distortions are chained,
 * the centre of the last fertile word. Other engines' options move the anchor and get no score.
 */
final class WordScoring implements Scoring {
    static final List<Feature> FEATURES =
            List.of(new Feature("translation", 1), new Feature("fertility", 1), new Feature("distortion", 1));

    private static final int TRANSLATION = 0;
    private static final int FERTILITY = 1;
    private static final int DISTORTION = 2;

    private static final int ANCHOR = 0;
    private static final int NULL_FERTILITY = 1;

    private final InputSentence input;
    private final Model3Parameters model;
    private final boolean chained;
    private final Option[] options;

    /** The same options, with null for those of other engines. */
    private final @Nullable WordOption[] own;

    /**
     * By the null word's fertility n, ln Pr(n + 1) - ln Pr(n), so that a hypothesis pays for each null-aligned word
     * when it adds it.
     */
    private final double[] nullSteps;

    WordScoring(InputSentence input, List<Option> options) {
        this.input = input;
        this.options = options.toArray(Option[]::new);
        model = input.model();
        chained = model.distortions().chained();
        own = new WordOption[options.size()];
        for (int option = 0; option < own.length; option++) {
            own[option] = options.get(option) instanceof WordOption word && word.belongsTo(model) ? word : null;
        }
        nullSteps = new double[input.length()];
        Arrays.setAll(nullSteps, fertility -> {
            double more = model.nullFertility(fertility + 1, input.length());
            return log(more == 0 ? 0 : more / model.nullFertility(fertility, input.length()));
        });
    }

    @Override
    public int stateSize() {
        return 2;
    }

    @Override
    public void alone(int option, Scores scores) {
        WordOption word = own[option];
        if (word == null) {
            return;
        }
        if (!word.isNull()) {
            scores.add(FERTILITY, log(model.fertilityFactor(word.positions().length, word.target())));
        }
        for (int position : word.positions()) {
            scores.add(TRANSLATION, log(input.translation(position, word.target())));
        }
        if (scores.explaining()) {
            new Model3Explainer(input, scores).production(word);
        }
    }

    @Override
    public void estimate(int option, Scores scores) {
        WordOption word = own[option];
        if (word != null && word.isNull()) {
            scores.add(FERTILITY, nullSteps[0]);
        } else if (word != null) {
            scores.add(DISTORTION, input.likelyLogDistortion(word.positions()));
        }
    }

    @Override
    public void extend(int option, int[] state, int at, Scores scores) {
        WordOption word = own[option];
        if (word != null && word.isNull()) {
            scores.add(FERTILITY, nullSteps[state[at + NULL_FERTILITY]++]);
            return;
        }
        int anchor = chained ? state[at + ANCHOR] : position(state[at + ANCHOR] + 1);
        if (word != null) {
            scores.add(DISTORTION, input.logDistortion(word.positions(), anchor));
            if (scores.explaining()) {
                new Model3Explainer(input, scores).placement(word, anchor);
            }
        }
        int[] positions = options[option].positions();
        if (!chained) {
            state[at + ANCHOR] =
                    position(state[at + ANCHOR] + options[option].words().size());
        } else if (positions.length > 0) {
            state[at + ANCHOR] = centre(positions);
        }
    }

    @Override
    public void finish(int[] state, int at, Scores scores) {
        scores.add(FERTILITY, log(model.nullFertility(0, input.length())));
        if (scores.explaining()) {
            new Model3Explainer(input, scores).nullFertility(state[at + NULL_FERTILITY]);
        }
    }

    /** Output words beyond the model's limit count as standing at it, so that a long output is no dead end. */
    private int position(int wordsSoFar) {
        return Math.min(wordsSoFar, model.maxLength());
    }

    /** The mean of the positions, counted from 1 and rounded up. */
    private static int centre(int[] positions) {
        int sum = 0;
        for (int position : positions) {
            sum += position + 1;
        }
        return (sum + positions.length - 1) / positions.length;
    }
}
