package bravo.mt.api.forms;

import bravo.mt.api.Job;
import bravo.mt.api.Kind;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.text.Corpus;
import java.io.IOException;
import java.nio.file.Path;

/** Builds and opens one sort of {@link Morphology}. */
@Kind("morphology")
public interface MorphologyTrainer {
    /**
     * Learns from a corpus and the alignment model trained on it, and stores the result in an empty folder.
     *
     * @param language the code of the source language
     */
    void train(String language, Corpus corpus, AlignmentModel alignment, Path folder, Job job) throws IOException;

    /** Opens what {@link #train} stored. The folder may have been moved. */
    Morphology load(String language, Path folder) throws IOException;
}
