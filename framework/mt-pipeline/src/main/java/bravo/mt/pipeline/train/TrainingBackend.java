package bravo.mt.pipeline.train;

import bravo.mt.api.Job;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.config.step.Step;
import bravo.mt.config.step.TrainablePlugin;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where the corpus is kept and the plugins are trained: in this process, or on a cluster. */
public interface TrainingBackend {
    /** The corpus step. Its folder has the tokenizers and the dropped pairs. */
    Step<?> corpus();

    /** The pairs that training does not see. */
    CorpusPreparation.HeldOut heldOutPairs() throws IOException;

    /** What the language model depends on, beside the corpus and its own settings. */
    Object extraInputs() throws IOException;

    void trainLanguageModel(Path folder, Job job) throws IOException;

    /** What the memory depends on. */
    List<Object> memoryInputs();

    void createMemory(Path folder, Job job) throws IOException;

    /** Trains a plugin on the pairs. The step of the alignment is null for the aligner itself. */
    void train(TrainablePlugin trainable, @Nullable Step<AlignmentModel> alignment, Path folder, Job job)
            throws IOException;

    /** Completes the steps that come after the aligner, and do not need one another. */
    void complete(List<Step<?>> parts) throws IOException;
}
