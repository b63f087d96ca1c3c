package bravo.mt.scorers.neural;

import java.util.Arrays;

/**
 * Runs a network forward and backward, in one thread. The hidden layer is the rectified sum of the context's rows, and
 * the output a softmax, over a shortlist, of the log prior plus the product of that layer with the choice's row.
 */
final class NetworkEvaluator {
    /** Most choices are so unlikely that their gradient is not worth its time. */
    private static final float NEGLIGIBLE = 0.002f;

    private final JointNetwork network;
    private final ContextLayout layout;
    private final float[] hidden;
    private final float[] gradient;
    private final float[] noDropout;

    /** The input rows of the context in hand are {@code active[0..activeCount)}. */
    private final float[][] active;

    private int activeCount;

    NetworkEvaluator(JointNetwork network) {
        this.network = network;
        layout = network.layout();
        hidden = new float[network.hidden()];
        gradient = new float[hidden.length];
        noDropout = new float[hidden.length];
        Arrays.fill(noDropout, 1);
        active = new float[2 * layout.slots()][];
    }

    /** The probability of each choice of the shortlist in the example's context. */
    float[] choices(int[] example) {
        return forward(example, noDropout);
    }

    /** The log probability of the example's word, given the {@link #choices} in its context. */
    double logProbability(int[] example, float[] choices) {
        int affiliated = layout.affiliated(example);
        int word = layout.word(example);
        int choice = network.prior().shortlist(affiliated).choice(word);
        double logChoice = Math.log(Math.max(Float.MIN_NORMAL, choices[choice]));
        return choice < choices.length - 1
                ? logChoice
                : logChoice + network.prior().logShareOfRest(affiliated, word);
    }

    /** Takes a step up the gradient of the example's log probability, and returns what that was before. */
    double learn(int[] example, float rate, float[] mask) {
        float[] errors = forward(example, mask);
        double logProbability = logProbability(example, errors);
        LexicalPrior.Shortlist shortlist = network.prior().shortlist(layout.affiliated(example));
        errors[shortlist.choice(layout.word(example))] -= 1;
        Arrays.fill(gradient, 0);
        boolean mistaken = false;
        for (int choice = 0; choice < errors.length; choice++) {
            if (Math.abs(errors[choice]) > NEGLIGIBLE) {
                VectorMath.backpropagateOutput(output(shortlist, choice), hidden, gradient, errors[choice], rate);
                mistaken = true;
            }
        }
        if (mistaken) {
            VectorMath.backpropagateRectifier(gradient, hidden, mask, -rate);
            for (int row = 0; row < activeCount; row++) {
                VectorMath.add(active[row], gradient);
            }
        }
        return logProbability;
    }

    private float[] forward(int[] example, float[] mask) {
        gather(example);
        Arrays.fill(hidden, 0);
        for (int row = 0; row < activeCount; row++) {
            VectorMath.add(hidden, active[row]);
        }
        VectorMath.rectify(hidden, mask);
        LexicalPrior.Shortlist shortlist = network.prior().shortlist(layout.affiliated(example));
        float[] choices = shortlist.logPriors().clone();
        for (int choice = 0; choice < choices.length; choice++) {
            choices[choice] += VectorMath.dot(hidden, output(shortlist, choice));
        }
        VectorMath.softmax(choices);
        return choices;
    }

    private void gather(int[] example) {
        activeCount = 0;
        for (int slot = 0; slot < layout.slots(); slot++) {
            EmbeddingIndex side = layout.side(slot);
            float[][] table = network.inputs()[slot];
            active[activeCount++] = table[side.classRow(example[slot])];
            int row = side.row(example[slot]);
            if (!EmbeddingIndex.isClassRow(row)) {
                active[activeCount++] = table[row];
            }
        }
    }

    private float[] output(LexicalPrior.Shortlist shortlist, int choice) {
        EmbeddingIndex side = layout.predicted();
        return network.outputs()[
                choice < shortlist.words().length ? side.row(shortlist.words()[choice]) : side.rows()];
    }
}
