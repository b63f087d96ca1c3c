package bravo.mt.server.api;

import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.pipeline.complete.Completions;
import bravo.mt.pipeline.document.Documents;
import bravo.mt.pipeline.model.Model;
import bravo.mt.pipeline.model.ModelFolder;
import bravo.mt.pipeline.model.ModelSettings;
import java.io.IOException;
import java.nio.file.Path;

/** A loaded model, with its languages, the folder that it came from, and the searches that its clients share. */
public record ServedModel(Model model, LanguagePair languages, Path folder, Completions completions) {
    public static ServedModel load(ModelFolder folder, ModelSettings settings) throws IOException {
        Model model = new Model(folder, settings);
        return new ServedModel(model, settings.languages().pair(), folder.path(), new Completions(model));
    }

    public Documents documents() {
        return new Documents(model, languages);
    }

    /** The pair as messages spell it. */
    public String name() {
        return languages.source() + " to " + languages.target();
    }
}
