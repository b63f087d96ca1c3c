package bravo.mt.api.search;

import bravo.mt.api.Job;
import bravo.mt.api.Kind;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.text.Corpus;
import java.io.IOException;
import java.nio.file.Path;

/** Builds and opens a {@link Scorer} that belongs to no engine. Its features' weights are tuned like any others. */
@Kind("scorer")
public interface ScorerTrainer {
    /** Learns what the scorer needs, if anything, and stores it in an empty folder. */
    default void train(Corpus corpus, AlignmentModel alignment, Path folder, Job job) throws IOException {}

    /** Opens what {@link #train} stored with the same settings. The folder may have been moved. */
    Scorer load(Path folder) throws IOException;
}
