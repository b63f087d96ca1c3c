package bravo.mt.lm.mixture;

import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.text.Vocabulary;
import java.util.Arrays;

/** Pr(word | history) = the sum over models of weight(model | history) Pr(word | history, model). */
final class MixtureModel implements LanguageModel {
    private final MixtureComponents components;
    private final MixtureWeights weights;

    @SuppressWarnings("ThreadLocalUsage") // The buffers have this model's sizes, and do not refer back to it.
    private final ThreadLocal<Buffers> buffers;

    MixtureModel(MixtureComponents components, MixtureWeights weights) {
        this.components = components;
        this.weights = weights;
        buffers = ThreadLocal.withInitial(
                () -> new Buffers(components.stateSize(), weights.features(), components.size()));
    }

    @Override
    public Vocabulary vocabulary() {
        return components.vocabulary();
    }

    @Override
    public int stateSize() {
        return components.stateSize();
    }

    @Override
    public void start(int[] state, int at) {
        components.start(state, at);
    }

    @Override
    public void startAnywhere(int[] state, int at) {
        components.startAnywhere(state, at);
    }

    @Override
    public float advance(int[] state, int at, int word) {
        return predict(state, at, word >= 0 && word < vocabulary().size() ? word : Vocabulary.UNKNOWN);
    }

    @Override
    public float end(int[] state, int at) {
        return predict(state, at, MixtureComponents.END);
    }

    private float predict(int[] state, int at, int word) {
        Buffers own = buffers.get();
        // A search tries many words after one state, and the weights cost more than the word.
        if (!own.filled || !Arrays.equals(own.state, 0, own.state.length, state, at, at + own.state.length)) {
            System.arraycopy(state, at, own.state, 0, own.state.length);
            components.features(state, at, own.scratch, own.features);
            weights.compute(own.features, own.weights);
            own.filled = true;
        }
        double probability = 0;
        for (int model = 0; model < components.size(); model++) {
            probability += own.weights[model] * components.predict(model, state, at, word);
        }
        return (float) StrictMath.log(probability);
    }

    /** One thread's last state and the weights that follow it. */
    private static final class Buffers {
        final int[] state;
        final int[] scratch;
        final double[] features;
        final double[] weights;
        boolean filled;

        Buffers(int stateSize, int featureCount, int models) {
            state = new int[stateSize];
            scratch = new int[stateSize];
            features = new double[featureCount];
            weights = new double[models];
        }
    }
}
