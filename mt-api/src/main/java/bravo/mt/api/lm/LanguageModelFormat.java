package bravo.mt.api.lm;

import bravo.mt.api.InputFile;
import bravo.mt.api.Job;
import bravo.mt.api.Kind;
import java.io.IOException;
import java.nio.file.Path;

/** A way to keep a whole {@link LanguageModel} in one file, which opens without the settings that trained it. */
@Kind("language-model-format")
public interface LanguageModelFormat {
    /** Whether a file starts as those of this format do. */
    boolean recognizes(InputFile file) throws IOException;

    /** Opens a file that this format recognizes. */
    LanguageModel read(InputFile file, Job job) throws IOException;

    /**
     * Writes a model. If that fails, an older file of the name stays whole.
     *
     * @throws bravo.mt.api.BadInputException if the format cannot hold this sort of model
     */
    void write(LanguageModel model, Path file, Job job) throws IOException;
}
