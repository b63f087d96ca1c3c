package bravo.mt.cli.eval;

import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.api.eval.Knowledge;
import bravo.mt.config.plugin.PluginCatalog;
import bravo.mt.translator.model.ModelFolder;
import bravo.mt.translator.model.StoredKnowledge;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that give metrics a model or languages, besides the sentences. */
final class KnowledgeOptions {
    @Option(
            names = "--model",
            paramLabel = "MODEL",
            description = "A translator: it informs the metrics estimate and checks, or completes for --interactive.")
    private @Nullable Path model;

    @Option(
            names = "--language",
            paramLabel = "CODE",
            description = "The output's language (default: the model's, or else a guess among en, fr, es and de).")
    private @Nullable String language;

    /** What the options say; without {@code --model}, the model is that of the run, if there is one and it has one. */
    Knowledge read(PluginCatalog catalog, @Nullable Path run) throws IOException {
        Path path = model == null && run != null && Files.isDirectory(run.resolve("model")) ? run : model;
        if (path == null) {
            return new Knowledge(LanguagePair.of(null, language), Optional.empty());
        }
        ModelFolder folder = ModelFolder.at(path);
        Knowledge stored = new StoredKnowledge(folder, folder.readSettings(catalog, List.of())).knowledge();
        return language == null
                ? stored
                : new Knowledge(new LanguagePair(stored.languages().source(), language), stored.models());
    }

    @Nullable
    Path model() {
        return model;
    }
}
