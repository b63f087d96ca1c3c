package bravo.mt.api.search;

import bravo.mt.api.Job;
import bravo.mt.api.Kind;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.text.Corpus;
import java.io.IOException;
import java.nio.file.Path;

/** Builds and opens one sort of {@link Engine}. */
@Kind("engine")
public interface EngineTrainer {
    /** Builds an engine from a corpus and the alignment model trained on it, and stores it in an empty folder. */
    void train(Corpus corpus, AlignmentModel alignment, Path folder, Job job) throws IOException;

    /**
     * Opens what {@link #train} stored with the same settings. The folder may have been moved.
     *
     * @param languageModel the translator's language model, which may help to choose what to propose
     */
    Engine load(Path folder, LanguageModel languageModel) throws IOException;
}
