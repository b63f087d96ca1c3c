package bravo.mt.pipeline.lm;

import bravo.mt.api.BadInputException;
import bravo.mt.api.lm.LanguageModel;
import bravo.mt.pipeline.model.ModelFolder;
import bravo.mt.pipeline.model.SettingsFile;
import bravo.mt.pipeline.plugin.Catalog;
import bravo.mt.support.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** Where a language model that is more than one table keeps its settings and its files. */
record LanguageModelFolder(Path path) {
    private static final String SETTINGS = "language-model.yaml";
    private static final String FILES = "language-model";

    /** Opens the model, which may also be a translator's. */
    LanguageModel load(Catalog catalog) throws IOException {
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
        AtomicFiles.writeFolder(Files.exists(path) ? path.toRealPath() : path, temporary -> {
            files.fill(Files.createDirectory(temporary.resolve(FILES)));
            new LanguageModelFolder(temporary).settingsFile().write(settings);
            // Files may have arrived during the training.
            requireReplaceable();
        });
    }

    void requireReplaceable() throws IOException {
        if (!settingsFile().mayReplaceFolder(Set.of(FILES))) {
            throw new BadInputException(path + " is not the folder of a language model, so it is not replaced; "
                    + "this sort of model is a folder, so give --out a new name");
        }
    }

    private SettingsFile settingsFile() {
        return new SettingsFile(path.resolve(SETTINGS));
    }
}
