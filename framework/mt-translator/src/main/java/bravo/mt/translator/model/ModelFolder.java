package bravo.mt.translator.model;

import bravo.mt.api.BadInputException;
import bravo.mt.api.forms.MorphologyTrainer;
import bravo.mt.api.search.EngineTrainer;
import bravo.mt.api.search.ScorerTrainer;
import bravo.mt.config.plugin.PluginCatalog;
import bravo.mt.config.settings.YamlNode;
import bravo.mt.config.step.FileManifest;
import bravo.mt.corpus.TranslationDirection;
import bravo.mt.support.AtomicFiles;
import bravo.mt.translator.memory.MemoryCarryOver;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Where a model keeps its parts: {@code model.yaml}, and a folder for each plugin that has learned something. */
public record ModelFolder(Path path) {
    private static final String INVENTORY = "inventory.bin";

    /** The model at a path, which may also be the run folder that holds it. */
    public static ModelFolder at(Path path) {
        for (ModelFolder folder : List.of(new ModelFolder(path), new ModelFolder(path.resolve("model")))) {
            try {
                AtomicFiles.recover(folder.path());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            if (folder.settingsFile().exists()) {
                return folder;
            }
        }
        throw new BadInputException(path + " is not a model, as it has no model.yaml; name the model/ of a run folder");
    }

    public Path languageModel() {
        return path.resolve("language-model");
    }

    public Path aligner() {
        return path.resolve("aligner");
    }

    public Path memory() {
        return path.resolve("memory");
    }

    /** Whether a path is among those that adding and removing pairs may change. */
    public boolean holdsPairs(Path file) {
        return file.startsWith(memory())
                || MemoryCarryOver.FILES.stream().map(path::resolve).anyMatch(file::startsWith);
    }

    public Path engine(EngineTrainer engine) {
        return path.resolve("engines").resolve(PluginCatalog.nameOf(engine));
    }

    public Path morphology(MorphologyTrainer morphology) {
        return path.resolve("morphology").resolve(PluginCatalog.nameOf(morphology));
    }

    /** The folder of the scorer at an index of the settings' list, in which one plugin may stand twice. */
    public Path scorer(int index, ScorerTrainer scorer) {
        return path.resolve("scorers").resolve((index + 1) + "-" + PluginCatalog.nameOf(scorer));
    }

    /** Finishes a model whose other parts are in place. Its glossaries are plain text, and get their checksums here. */
    public void writeSettings(ModelSettings settings) throws IOException {
        if (Files.isDirectory(glossaries())) {
            FileManifest.take(glossaries(), glossaries().resolve(INVENTORY));
        }
        settingsFile().write(settings);
    }

    /** The stored settings, changed by some assignments {@code key.path=value}. */
    public ModelSettings readSettings(PluginCatalog catalog, List<String> assignments) throws IOException {
        if (Files.isDirectory(glossaries())) {
            FileManifest.check(glossaries(), glossaries().resolve(INVENTORY));
        }
        return settingsFile().read(catalog, assignments, ModelSettings.defaults(catalog));
    }

    /** The stored languages, which are read without the plugins that the other settings name. */
    Optional<TranslationDirection> languages() throws IOException {
        if (!settingsFile().exists()) {
            return Optional.empty();
        }
        YamlNode.Mapping root = settingsFile().tree();
        return root.nearest("languages", "source") instanceof YamlNode.Scalar source
                        && root.nearest("languages", "target") instanceof YamlNode.Scalar target
                ? Optional.of(new TranslationDirection(source.text(), target.text()))
                : Optional.empty();
    }

    /** The paths, within the model, of the glossaries that it was trained with. */
    List<String> glossaryNames() throws IOException {
        Path inventory = glossaries().resolve(INVENTORY);
        return Files.exists(inventory)
                ? FileManifest.names(inventory).stream()
                        .map(name -> "glossary/" + name)
                        .toList()
                : List.of();
    }

    /** Makes the folder of glossaries if there is none, with the inventory without which the model would not open. */
    void createGlossaries() throws IOException {
        if (!Files.exists(glossaries())) {
            FileManifest.take(Files.createDirectory(glossaries()), glossaries().resolve(INVENTORY));
        }
    }

    Path glossaries() {
        return path.resolve("glossary");
    }

    private SettingsFile settingsFile() {
        return new SettingsFile(path.resolve("model.yaml"));
    }
}
