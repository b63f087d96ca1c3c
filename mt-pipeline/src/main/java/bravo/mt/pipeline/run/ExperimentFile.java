package bravo.mt.pipeline.run;

import bravo.mt.api.BadInputException;
import bravo.mt.api.eval.Segment;
import bravo.mt.pipeline.model.Languages;
import bravo.mt.pipeline.model.ModelSettings;
import bravo.mt.pipeline.plugin.Catalog;
import bravo.mt.pipeline.plugin.Key;
import bravo.mt.pipeline.report.Evaluation;
import bravo.mt.pipeline.settings.Assignment;
import bravo.mt.pipeline.settings.Binder;
import bravo.mt.pipeline.settings.FileFinder;
import bravo.mt.pipeline.settings.Node;
import bravo.mt.pipeline.settings.YamlReader;
import bravo.mt.text.io.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads an experiment and checks all of it, every system of its sweep included, before any work starts. */
public final class ExperimentFile {
    static final String DATA = "data";

    private final Catalog catalog;
    private final FileFinder files;
    private final Binder binder;
    private final List<Recipe> recipes = new ArrayList<>();

    /**
     * Reads a file.
     *
     * @param data the folder that paths are relative to; if null, the file's own {@code data} key says
     * @param assignments changes of the form {@code key.path=value}
     */
    public ExperimentFile(Path file, @Nullable Path data, List<String> assignments, Catalog catalog)
            throws IOException {
        this.catalog = catalog;
        String text = String.join("\n", new TextFile(file).readAll());
        Node.Mapping root = Assignment.applyAll(assignments, YamlReader.mapping(file, text));
        List<String> keys = new ArrayList<>(Key.names(ModelSettings.class));
        keys.addAll(Key.names(Task.class));
        keys.addAll(List.of(DATA, Sweep.KEY));
        root.allow(keys, "in an experiment");
        files = new FileFinder(folders(file, data, root));
        binder = new Binder(catalog, files::require);
        for (Sweep.Variant variant : Sweep.variants(root, assignments)) {
            variant.root().allow(keys, "in an experiment");
            recipes.add(recipe(variant.choices(), variant.root()));
        }
    }

    List<Recipe> recipes() {
        return recipes;
    }

    private static List<Path> folders(Path file, @Nullable Path data, Node.Mapping root) {
        if (data != null && !Files.isDirectory(data)) {
            throw new BadInputException("the data folder " + data + " does not exist; check --data");
        }
        Path beside = file.toAbsolutePath().resolveSibling(".");
        Path named = root.nearest(DATA) instanceof Node.Scalar folder ? beside.resolve(folder.text()) : beside;
        return Stream.of(data == null ? named : data, beside, Path.of(""))
                .map(folder -> folder.toAbsolutePath().normalize())
                .toList();
    }

    private Recipe recipe(Map<String, String> choices, Node.Mapping root) throws IOException {
        ModelSettings model = binder.bind(root.only(ModelSettings.class), ModelSettings.defaults(catalog));
        Task task = binder.bind(root.only(Task.class), Task.defaults(catalog));
        Languages languages = model.languages();
        if (languages.source().isBlank() || languages.target().isBlank()) {
            throw root.nearest("languages").error("name both languages, as in 'languages: {source: fr, target: en}'");
        }
        if (task.corpus().train().isBlank()) {
            throw root.nearest("corpus").error("name the training text, as in 'corpus: {train: hansard/train}'");
        }
        ParallelFiles train = ParallelFiles.find(
                files, root.nearest("corpus", "train"), task.corpus().train(), languages);
        Optional<ParallelFiles> dev =
                smallCorpus(root.nearest("corpus", "dev"), task.corpus().dev(), languages);
        Optional<ParallelFiles> test =
                smallCorpus(root.nearest("corpus", "test"), task.corpus().test(), languages);
        // A metric reads its own files when it is first used, which should not be after the training.
        Evaluation.score(task.metrics(), List.of(new Segment("a", "a", List.of("a"))));
        return new Recipe(choices, files.folders().get(0), model, task, train, dev, test);
    }

    private Optional<ParallelFiles> smallCorpus(Node where, @Nullable String prefix, Languages languages)
            throws IOException {
        if (prefix == null) {
            return Optional.empty();
        }
        ParallelFiles corpus = ParallelFiles.find(files, where, prefix, languages);
        if (corpus.read().get(0).isEmpty()) {
            throw where.error(corpus.source().path() + " is empty; name a text with sentences, or leave the key out");
        }
        return Optional.of(corpus);
    }
}
