package bravo.mt.server.api;

import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.pipeline.model.Model;
import bravo.mt.pipeline.model.ModelFolder;
import bravo.mt.pipeline.model.ModelSettings;
import java.io.IOException;
import java.nio.file.Path;

/** A loaded model, with its languages and the folder that it came from. */
public record ServedModel(Model model, LanguagePair languages, Path folder) {
    public static ServedModel load(ModelFolder folder, ModelSettings settings) throws IOException {
        return new ServedModel(new Model(folder, settings), settings.languages().pair(), folder.path());
    }

    /** The pair as messages spell it. */
    public String name() {
        return languages.source() + " to " + languages.target();
    }
}
