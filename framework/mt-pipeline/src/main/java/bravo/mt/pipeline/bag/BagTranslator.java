package bravo.mt.pipeline.bag;

import bravo.mt.api.lm.LanguageModel;
import java.util.List;

/** Bag translation, from section 2 of the 1990 paper: puts words in their most probable order. Safe for threads. */
public final class BagTranslator {
    public static final int DEFAULT_EXACT_UP_TO = 12;
    public static final int DEFAULT_BEAM = 500;

    /** Beyond this length the beam narrows, so that a line takes no more queries than one of this length. */
    private static final double FULL_BEAM_UP_TO = 100;
    /** The beam whose result bounds an exact search. */
    private static final int FIRST_PASS_BEAM = 50;

    private final LanguageModel model;
    private final int exactUpTo;
    private final int beam;

    /** Searches bags of up to {@code exactUpTo} words exactly, and keeps {@code beam} hypotheses for longer ones. */
    public BagTranslator(LanguageModel model, int exactUpTo, int beam) {
        this.model = model;
        this.exactUpTo = exactUpTo;
        this.beam = beam;
    }

    /** The most probable order; of several, the first by spelling. The order given has no effect. */
    public List<String> arrange(List<String> words) {
        WordBag bag = new WordBag(words, model);
        BagSearch search = new BagSearch(bag, model);
        if (bag.size() <= exactUpTo) {
            return bag.wordsOf(search.exact(search.beam(FIRST_PASS_BEAM)));
        }
        double narrowing = Math.min(1, FULL_BEAM_UP_TO / bag.size());
        return bag.wordsOf(search.beam((int) Math.ceil(beam * narrowing * narrowing)));
    }

    double logProbability(List<String> sentence) {
        return model.score(model.vocabulary().ids(sentence));
    }
}
