package bravo.mt.pipeline.lm;

import bravo.mt.api.lm.LanguageModel;
import bravo.mt.config.plugin.PluginCatalog;
import bravo.mt.support.AtomicFiles;
import bravo.mt.translator.model.ModelFolder;
import bravo.mt.translator.model.SettingsFile;
import bravo.mt.translator.model.TrainedFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Where a language model that is more than one table keeps its settings and its files. */
record LanguageModelFolder(Path path) {
    private static final String SETTINGS = "language-model.yaml";
    private static final String FILES = "language-model";

    /** Opens the model, which may also be a translator's. */
    LanguageModel load(PluginCatalog catalog) throws IOException {
        if (settingsFile().exists()) {
            return settingsFile()
                    .read(catalog, List.of(), LanguageModelSettings.defaults(catalog))
                    .languageModel()
                    .load(path.resolve(FILES));
        }
        ModelFolder translator = ModelFolder.at(path);
        return translator.readSettings(catalog, List.of()).languageModel().load(translator.languageModel());
    }

    /** Stores the settings and what a filler writes, whole or not at all. */
    void write(LanguageModelSettings settings, AtomicFiles.Filler files) throws IOException {
        place().replace(temporary -> {
            files.fill(Files.createDirectory(temporary.resolve(FILES)));
            new LanguageModelFolder(temporary).settingsFile().write(settings);
        });
    }

    TrainedFolder place() {
        return new TrainedFolder(path, SETTINGS, "a language model of this sort");
    }

    private SettingsFile settingsFile() {
        return new SettingsFile(path.resolve(SETTINGS));
    }
}
