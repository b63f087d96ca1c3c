package bravo.mt.api.memory;

import bravo.mt.api.Job;
import bravo.mt.api.Kind;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.text.Corpus;
import java.io.IOException;
import java.nio.file.Path;

/** Builds and opens one sort of {@link ChunkAligner}. */
@Kind("chunk-aligner")
public interface ChunkAlignerTrainer {
    /** Stores what the aligner needs, beyond the dictionary, in an empty folder. */
    void train(Corpus corpus, AlignmentModel alignment, BilingualDictionary dictionary, Path folder, Job job)
            throws IOException;

    /** Opens what {@link #train} stored with the same settings and dictionary. The folder may have been moved. */
    ChunkAligner load(Path folder, BilingualDictionary dictionary) throws IOException;
}
