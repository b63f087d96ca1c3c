package bravo.mt.cli;

import bravo.mt.config.plugin.PluginCatalog;
import bravo.mt.translator.model.Model;
import bravo.mt.translator.model.ModelFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Lets tests share one training, and look into its model without starting a process. */
final class TrainedRun {
    private TrainedRun() {}

    /** Copies a run into an empty folder, and returns the copy's model. */
    static Path copy(Path run, Path folder) throws IOException {
        try (Stream<Path> tree = Files.walk(run)) {
            for (Path each : tree.skip(1).toList()) {
                Files.copy(each, folder.resolve(run.relativize(each)));
            }
        }
        return folder.resolve("model");
    }

    /** Opens a model as it now is on disk, with changes such as {@code --set} takes. */
    static Model open(Path model, String... changes) throws IOException {
        ModelFolder folder = ModelFolder.at(model);
        return new Model(folder, folder.readSettings(new PluginCatalog(List.of()), List.of(changes)));
    }
}
