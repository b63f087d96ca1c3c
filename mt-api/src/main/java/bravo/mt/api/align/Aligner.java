package bravo.mt.api.align;

import bravo.mt.api.Job;
import bravo.mt.api.Kind;
import bravo.mt.api.text.Corpus;
import java.io.IOException;
import java.nio.file.Path;

/** Learns from sentence pairs which words translate which. */
@Kind("aligner")
public interface Aligner {
    /** Trains a model. Pairs with an empty side, or too long for the model, are skipped and reported to the job. */
    AlignmentModel train(Corpus corpus, Job job);

    /**
     * Trains a model that starts from another, so that aligners chain. The model before may be any aligner's: its
     * {@linkplain AlignmentModel#over link probabilities} are always there to start from. By default it is ignored.
     */
    default AlignmentModel refine(AlignmentModel previous, Corpus corpus, Job job) {
        return train(corpus, job);
    }

    /** Opens what a model trained with the same settings has saved. The folder may have been moved. */
    AlignmentModel load(Path folder) throws IOException;
}
