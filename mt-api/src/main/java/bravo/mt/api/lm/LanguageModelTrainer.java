package bravo.mt.api.lm;

import bravo.mt.api.Job;
import bravo.mt.api.Kind;
import bravo.mt.api.text.Text;
import java.io.IOException;
import java.nio.file.Path;

/** Estimates and opens one sort of {@link LanguageModel}. */
@Kind("language-model")
public interface LanguageModelTrainer {
    /**
     * Estimates a model and stores it in an empty folder.
     *
     * @param text the training text, which holds the unknown word where the vocabulary is limited
     * @param heldOut text for estimating weights, in the same vocabulary; if it is empty, a model that needs some
     *     sets a part of {@code text} aside
     */
    void train(Text text, Text heldOut, Path folder, Job job) throws IOException;

    /** Opens what {@link #train} stored with the same settings. The folder may have been moved. */
    LanguageModel load(Path folder) throws IOException;
}
