package bravo.mt.api.search;

import bravo.mt.api.Kind;
import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.memory.Memory;
import java.util.List;

/**
 * Brings the pairs that were added to a {@link Memory} to bear on other sentences, with any engines. It is
 * not consulted while no pair was added, so tuning never sees its features.
 */
@Kind("learner")
public interface Learner {
    /** The features of its lessons. Their weights are multiplied by the sum of the weights of the model's {@linkplain Scorer#isLanguageModel language models}. */
    List<Feature> features();

    /** Starts to follow a memory, which may gain and lose pairs at any time. */
    Recall open(Memory memory, LanguageModel languageModel);

    /** A learner at work on one memory. Safe for many threads. */
    interface Recall {
        /** What the added pairs now say about a sentence. */
        Lesson lesson(List<String> input);
    }
}
