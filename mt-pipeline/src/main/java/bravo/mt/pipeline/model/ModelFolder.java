package bravo.mt.pipeline.model;

import bravo.mt.api.BadInputException;
import bravo.mt.api.forms.MorphologyTrainer;
import bravo.mt.api.search.EngineTrainer;
import bravo.mt.api.search.ScorerTrainer;
import bravo.mt.pipeline.corpus.Languages;
import bravo.mt.pipeline.memory.Succession;
import bravo.mt.pipeline.plugin.Catalog;
import bravo.mt.pipeline.settings.Node;
import bravo.mt.pipeline.step.Inventory;
import bravo.mt.support.AtomicFiles;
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
                || Succession.FILES.stream().map(path::resolve).anyMatch(file::startsWith);
    }

    public Path engine(EngineTrainer engine) {
        return path.resolve("engines").resolve(Catalog.nameOf(engine));
    }

    public Path morphology(MorphologyTrainer morphology) {
        return path.resolve("morphology").resolve(Catalog.nameOf(morphology));
    }

    /** The folder of the scorer at an index of the settings' list, in which one plugin may stand twice. */
    public Path scorer(int index, ScorerTrainer scorer) {
        return path.resolve("scorers").resolve((index + 1) + "-" + Catalog.nameOf(scorer));
    }

    /** Finishes a model whose other parts are in place. Its glossaries are plain text, and get their checksums here. */
    public void writeSettings(ModelSettings settings) throws IOException {
        if (Files.isDirectory(glossaries())) {
            Inventory.take(glossaries(), glossaries().resolve(INVENTORY));
        }
        settingsFile().write(settings);
    }

    /** The stored settings, changed by some assignments {@code key.path=value}. */
    public ModelSettings readSettings(Catalog catalog, List<String> assignments) throws IOException {
        if (Files.isDirectory(glossaries())) {
            Inventory.check(glossaries(), glossaries().resolve(INVENTORY));
        }
        return settingsFile().read(catalog, assignments, ModelSettings.defaults(catalog));
    }

    /** The stored languages, which are read without the plugins that the other settings name. */
    Optional<Languages> languages() throws IOException {
        if (!settingsFile().exists()) {
            return Optional.empty();
        }
        Node.Mapping root = settingsFile().tree();
        return root.nearest("languages", "source") instanceof Node.Scalar source
                        && root.nearest("languages", "target") instanceof Node.Scalar target
                ? Optional.of(new Languages(source.text(), target.text()))
                : Optional.empty();
    }

    /** The paths, within the model, of the glossaries that it was trained with. */
    List<String> glossaryNames() throws IOException {
        Path inventory = glossaries().resolve(INVENTORY);
        return Files.exists(inventory)
                ? Inventory.names(inventory).stream()
                        .map(name -> "glossary/" + name)
                        .toList()
                : List.of();
    }

    /** Makes the folder of glossaries if there is none, with the inventory without which the model would not open. */
    void createGlossaries() throws IOException {
        if (!Files.exists(glossaries())) {
            Inventory.take(Files.createDirectory(glossaries()), glossaries().resolve(INVENTORY));
        }
    }

    Path glossaries() {
        return path.resolve("glossary");
    }

    private SettingsFile settingsFile() {
        return new SettingsFile(path.resolve("model.yaml"));
    }
}
