package bravo.mt.testkit;

import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.text.Vocabulary;

/** The plainest language model of the sample's target words. */
record UniformModel(Vocabulary vocabulary) implements LanguageModel {
    UniformModel() {
        this(Samples.corpus().target().vocabulary());
    }

    @Override
    public int stateSize() {
        return 0;
    }

    @Override
    public void start(int[] state, int at) {}

    @Override
    public void startAnywhere(int[] state, int at) {}

    @Override
    public float advance(int[] state, int at, int word) {
        return end(state, at);
    }

    @Override
    public float end(int[] state, int at) {
        return (float) -Math.log(vocabulary.size() + 1);
    }
}
