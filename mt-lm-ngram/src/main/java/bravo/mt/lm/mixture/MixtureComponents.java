package bravo.mt.lm.mixture;

import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.text.Vocabulary;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The component models of a mixture, with their states concatenated, over the union of their vocabularies. A component
 * divides its unknown word's probability evenly among the words of the union that it lacks, so that it still sums to 1.
 */
final class MixtureComponents {
    /** Stands for the end of the sentence where a word is asked for. */
    static final int END = -1;

    /** The floor of a feature, which would be infinite if a model gave the unknown word no probability. */
    private static final float MIN_FEATURE = -60;

    private final Vocabulary vocabulary = new Vocabulary();
    private final LanguageModel[] models;
    /** Model {@code m} has the ints {@code offsets[m]..offsets[m + 1]} of a state. */
    private final int[] offsets;
    /** By model and word of the union, the model's own id. */
    private final int[][] ids;

    private final double[] logUnknownShares;

    MixtureComponents(List<LanguageModel> parts) {
        models = parts.toArray(LanguageModel[]::new);
        offsets = new int[models.length + 1];
        ids = new int[models.length][];
        logUnknownShares = new double[models.length];
        for (LanguageModel model : models) {
            Vocabulary own = model.vocabulary();
            IntStream.range(1, own.size()).mapToObj(own::word).forEachOrdered(vocabulary::add);
        }
        for (int model = 0; model < models.length; model++) {
            Vocabulary own = models[model].vocabulary();
            offsets[model + 1] = offsets[model] + models[model].stateSize();
            ids[model] = IntStream.range(0, vocabulary.size())
                    .map(word -> word == Vocabulary.UNKNOWN ? word : own.id(vocabulary.word(word)))
                    .toArray();
            logUnknownShares[model] = -StrictMath.log(vocabulary.size() - own.size() + 1);
        }
    }

    int size() {
        return models.length;
    }

    Vocabulary vocabulary() {
        return vocabulary;
    }

    int stateSize() {
        return offsets[models.length];
    }

    void start(int[] state, int at) {
        for (int model = 0; model < models.length; model++) {
            models[model].start(state, at + offsets[model]);
        }
    }

    void startAnywhere(int[] state, int at) {
        for (int model = 0; model < models.length; model++) {
            models[model].startAnywhere(state, at + offsets[model]);
        }
    }

    /** One model's probability of a word or of the {@link #END}. Its part of the state moves on. */
    double predict(int model, int[] state, int at, int word) {
        if (word == END) {
            return StrictMath.exp(models[model].end(state, at + offsets[model]));
        }
        int own = ids[model][word];
        float logProbability = models[model].advance(state, at + offsets[model], own);
        return StrictMath.exp(logProbability + (own == Vocabulary.UNKNOWN ? logUnknownShares[model] : 0));
    }

    /**
     * Writes the features on which the weights depend: each component's ln Pr(unknown word | history). It is lower the
     * better the component knows the history. The state is copied to {@code scratch}, and does not change.
     */
    void features(int[] state, int at, int[] scratch, double[] features) {
        System.arraycopy(state, at, scratch, 0, scratch.length);
        for (int model = 0; model < features.length; model++) {
            features[model] = Math.max(MIN_FEATURE, models[model].advance(scratch, offsets[model], Vocabulary.UNKNOWN));
        }
    }
}
