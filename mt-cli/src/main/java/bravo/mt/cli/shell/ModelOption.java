package bravo.mt.cli.shell;

import bravo.mt.translator.model.ModelFolder;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The flag that names the translator which a command works on. */
public final class ModelOption {
    @Option(names = "--model", paramLabel = "MODEL", required = true, description = "A model folder, or a run.")
    private Path path;

    public ModelFolder folder() {
        return ModelFolder.at(path);
    }
}
