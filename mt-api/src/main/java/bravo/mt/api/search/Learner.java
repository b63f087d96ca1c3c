package bravo.mt.api.search;

import bravo.mt.api.Kind;
import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.memory.Memory;
import java.util.List;

/**
 * Online adaptation: uses the pairs that were added to a {@link Memory} after training, such as post-edits, to improve
 * the translation of other sentences, with any engines. It is not consulted while no pair was added, so tuning never
 * sees its features.
 */
@Kind("learner")
public interface Learner {
    /**
     * The features of its lessons. Their weights are multiplied by the sum of the weights of the model's {@linkplain
     * Scorer#isLanguageModel language models}.
     */
    List<Feature> features();

    /** Starts to follow a memory, which may gain and lose pairs at any time. */
    Recall open(Memory memory, LanguageModel languageModel);

    /** A learner that is opened on one memory. Safe for many threads. */
    interface Recall {
        /** The options and scores that the pairs added so far give for a sentence. */
        Lesson lesson(List<String> input);
    }
}
