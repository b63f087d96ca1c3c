package bravo.mt.translator.search;

import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.text.Vocabulary;

/**
 * A direct-mapped cache in front of a language model, since the search of a sentence repeats the same queries. Unlike
 * the model behind it, it is for one thread.
 */
public final class CachedLanguageModel implements LanguageModel {
    private static final int SLOT_BITS = 12;
    private static final int GOLDEN_RATIO = 0x9e3779b9;
    private static final int HEADER_INTS = 2;

    private final LanguageModel model;
    private final int stateSize;

    /** A slot holds a word plus 1 (or 0), the bits of its score, the state before it, and the state after it. */
    private final int[] slots;

    /** Starts with nothing remembered. */
    public CachedLanguageModel(LanguageModel model) {
        this.model = model;
        stateSize = model.stateSize();
        slots = new int[(HEADER_INTS + 2 * stateSize) << SLOT_BITS];
    }

    @Override
    public Vocabulary vocabulary() {
        return model.vocabulary();
    }

    @Override
    public int stateSize() {
        return stateSize;
    }

    @Override
    public void start(int[] state, int at) {
        model.start(state, at);
    }

    @Override
    public void startAnywhere(int[] state, int at) {
        model.startAnywhere(state, at);
    }

    @Override
    public float advance(int[] state, int at, int word) {
        int hash = word * GOLDEN_RATIO;
        for (int i = 0; i < stateSize; i++) {
            hash = (hash + state[at + i]) * GOLDEN_RATIO;
        }
        int slot = (hash >>> (Integer.SIZE - SLOT_BITS)) * (HEADER_INTS + 2 * stateSize);
        int before = slot + HEADER_INTS;
        int after = before + stateSize;
        boolean known = slots[slot] == word + 1;
        for (int i = 0; i < stateSize; i++) {
            known &= slots[before + i] == state[at + i];
        }
        if (!known) {
            for (int i = 0; i < stateSize; i++) {
                slots[before + i] = state[at + i];
                slots[after + i] = state[at + i];
            }
            slots[slot] = word + 1;
            slots[slot + 1] = Float.floatToRawIntBits(model.advance(slots, after, word));
        }
        for (int i = 0; i < stateSize; i++) {
            state[at + i] = slots[after + i];
        }
        return Float.intBitsToFloat(slots[slot + 1]);
    }

    @Override
    public float end(int[] state, int at) {
        return model.end(state, at);
    }
}
