package bravo.mt.lm.classes;

import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.text.Vocabulary;

/**
 * A class-based model (Brown et al. 1992): Pr(word | history) = Pr(class | classes of the history) Pr(word | class).
 * Its state is that of the model of class sequences.
 */
final class ClassBasedModel implements LanguageModel {
    private final Vocabulary vocabulary;
    private final LanguageModel sequence;
    private final int[] classOf;
    private final float[] logShareOfClass;

    ClassBasedModel(ClassMembership membership, LanguageModel sequence) {
        this.sequence = sequence;
        vocabulary = membership.words();
        classOf = membership.classesIn(sequence.vocabulary());
        long[] totals = new long[sequence.vocabulary().size()];
        for (int word = 0; word < classOf.length; word++) {
            totals[classOf[word]] += membership.count(word);
        }
        logShareOfClass = new float[classOf.length];
        for (int word = 0; word < classOf.length; word++) {
            logShareOfClass[word] = (float) StrictMath.log((double) membership.count(word) / totals[classOf[word]]);
        }
    }

    @Override
    public Vocabulary vocabulary() {
        return vocabulary;
    }

    @Override
    public int stateSize() {
        return sequence.stateSize();
    }

    @Override
    public void start(int[] state, int at) {
        sequence.start(state, at);
    }

    @Override
    public void startAnywhere(int[] state, int at) {
        sequence.startAnywhere(state, at);
    }

    @Override
    public float advance(int[] state, int at, int word) {
        int known = word >= 0 && word < classOf.length ? word : Vocabulary.UNKNOWN;
        return sequence.advance(state, at, classOf[known]) + logShareOfClass[known];
    }

    @Override
    public float end(int[] state, int at) {
        return sequence.end(state, at);
    }
}
