package bravo.mt.pipeline.run;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import bravo.mt.api.eval.Metric;
import bravo.mt.api.eval.Segment;
import bravo.mt.pipeline.cluster.Connection;
import bravo.mt.pipeline.compare.Measure;
import bravo.mt.pipeline.corpus.Cleaning;
import bravo.mt.pipeline.corpus.Languages;
import bravo.mt.pipeline.model.ModelSettings;
import bravo.mt.pipeline.plan.DataFiles;
import bravo.mt.pipeline.plan.Datasets;
import bravo.mt.pipeline.plan.Plan;
import bravo.mt.pipeline.plan.Task;
import bravo.mt.pipeline.plugin.Catalog;
import bravo.mt.pipeline.plugin.Key;
import bravo.mt.pipeline.settings.Binder;
import bravo.mt.pipeline.settings.FileFinder;
import bravo.mt.pipeline.settings.Node;
import bravo.mt.pipeline.settings.YamlReader;
import bravo.mt.text.io.TextFile;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads an experiment and checks all of it, every system of its sweep included, before any work starts. It holds the
 * connection to its runner.
 */
public final class ExperimentFile implements Closeable {

    private final Catalog catalog;
    private final Connection connection;
    private final DataFiles files;
    private final List<Plan> plans = new ArrayList<>();

    /**
     * Reads a file.
     *
     * @param data the folder or address that paths are relative to; if null, the file's own {@code data} key says
     * @param assignments changes of the form {@code key.path=value}
     */
    public ExperimentFile(Path file, @Nullable String data, List<String> assignments, Catalog catalog, Job job)
            throws IOException {
        this(
                YamlReader.mapping(file, String.join("\n", new TextFile(file).readAll())),
                file,
                data,
                assignments,
                catalog,
                job);
    }

    /** An experiment that is built in code. Its paths are relative to the working folder. */
    public ExperimentFile(Node.Mapping experiment, List<String> assignments, Catalog catalog, Job job)
            throws IOException {
        this(experiment, Path.of("experiment.yaml"), null, assignments, catalog, job);
    }

    private ExperimentFile(
            Node.Mapping experiment, Path file, @Nullable String data, List<String> assignments, Catalog given, Job job)
            throws IOException {
        Node.Mapping root = Recipes.expand(experiment, assignments);
        List<String> keys = new ArrayList<>(Key.names(ModelSettings.class));
        keys.addAll(Key.names(Task.class));
        keys.addAll(Connection.KEYS);
        keys.addAll(List.of(Plan.DATA, Plan.PLUGINS, Sweep.KEY, Recipes.KEY));
        root.allow(keys, "in an experiment");
        catalog = UserJars.add(given, root, file, job);
        connection = new Connection(root, catalog, job);
        String folder = data == null && root.nearest(Plan.DATA) instanceof Node.Scalar named ? named.text() : data;
        files = folder != null && Connection.isAddress(folder)
                ? new DataFiles(new FileFinder(folders(file, null, root.without(Plan.DATA))), folder, connection)
                : new DataFiles(
                        new FileFinder(folders(file, data == null ? null : Path.of(data), root)), null, connection);
        try {
            addPlans(root, keys, assignments);
        } catch (IOException | RuntimeException e) {
            connection.close();
            throw e;
        }
    }

    @Override
    public void close() throws IOException {
        connection.close();
    }

    Catalog catalog() {
        return catalog;
    }

    Connection connection() {
        return connection;
    }

    private void addPlans(Node.Mapping root, List<String> keys, List<String> assignments) throws IOException {
        for (Sweep.Variant variant : Sweep.variants(root, assignments)) {
            variant.root().allow(keys, "in an experiment");
            for (String key : List.of(Recipes.KEY, Plan.PLUGINS, Plan.DATA)) {
                if (!variant.root().get(key).equals(root.get(key))) {
                    throw variant.root()
                            .nearest(key)
                            .error("a sweep cannot change the " + key + "; run each with --set");
                }
            }
            if (!connection.isNamedBy(variant.root(), catalog)) {
                throw root.nearest(Sweep.KEY).error("a sweep cannot change the runner; run each with --set");
            }
            plans.add(plan(variant.choices(), Switches.spelledOut(variant.root())));
        }
    }

    List<Plan> plans() {
        return plans;
    }

    private static List<Path> folders(Path file, @Nullable Path data, Node.Mapping root) {
        if (data != null && !Files.isDirectory(data)) {
            throw new BadInputException("the data folder " + data + " does not exist; check --data");
        }
        Path beside = file.toAbsolutePath().resolveSibling(".");
        Path named = root.nearest(Plan.DATA) instanceof Node.Scalar folder ? beside.resolve(folder.text()) : beside;
        return Stream.of(data == null ? named : data, beside, Path.of(""))
                .map(folder -> folder.toAbsolutePath().normalize())
                .toList();
    }

    private Plan plan(Map<String, String> choices, Node.Mapping root) throws IOException {
        ModelSettings model = model(root);
        Languages languages = model.languages();
        if (languages.source().isBlank() || languages.target().isBlank()) {
            throw root.nearest("languages").error("name both languages, as in 'languages: {source: fr, target: en}'");
        }
        if (!(root.nearest("corpus") instanceof Node.Mapping corpus) || !Datasets.isGiven(corpus, "train")) {
            refuseUnknownKeys(root.get("corpus"));
            Node given = root.nearest("corpus").place().startsWith("recipe ") ? root : root.nearest("corpus");
            throw given.error("name the training text, as in 'corpus: {train: hansard/train}'");
        }
        refuseUnknownKeys(Optional.of(corpus));
        Task task = task(root.with("corpus", corpus.only(Task.CorpusSettings.class)));
        Datasets datasets = new Datasets(corpus, languages, files, catalog);
        tryMetrics(task, root.nearest("metrics"));
        if (task.wantedTuning().isPresent() && !Datasets.isGiven(corpus, "dev")) {
            throw root.nearest("tuning").error("tuning needs corpus.dev; name one, or hold one out with 'dev: auto'");
        }
        return new Plan(
                choices,
                files.local().folders().get(0),
                model,
                task,
                datasets.train(),
                datasets.small("dev"),
                datasets.small("test"));
    }

    private static void refuseUnknownKeys(Optional<Node> corpus) {
        if (corpus.orElse(null) instanceof Node.Mapping mapping) {
            mapping.allow(
                    Stream.concat(Datasets.KEYS.stream(), Key.names(Task.CorpusSettings.class).stream())
                            .toList(),
                    "in corpus");
        }
    }

    /** Cleaning and tuning are off unless they are named. */
    private Task task(Node.Mapping root) {
        Cleaning cleaning = Datasets.isGiven(root, "clean") ? Cleaning.STANDARD : Cleaning.NONE;
        return new Binder(catalog, files::require)
                .bind(root.only(Task.class), Task.defaults(catalog, cleaning, Datasets.isGiven(root, "tuning")));
    }

    private ModelSettings model(Node.Mapping root) {
        ModelSettings defaults = ModelSettings.defaults(catalog);
        boolean learns = !(root.nearest(Plan.LEARNER) instanceof Node.Nothing);
        return new Binder(catalog, files::fetch)
                .bind(root.only(ModelSettings.class), learns ? defaults.withUsualLearner(catalog) : defaults);
    }

    /** A metric reads its own files when it is first used, which should not be after the training. */
    private static void tryMetrics(Task task, Node place) throws IOException {
        List<Segment> sample = List.of(new Segment("a", "a", List.of("a")));
        Set<String> names = new HashSet<>();
        for (Metric metric : task.metrics()) {
            String name = Measure.name(metric, metric.statistics(sample)[0]);
            if (!names.add(name)) {
                throw place.error("two metrics are called " + name + "; to compare its settings, use 'sweep'");
            }
        }
        if (task.wantedTuning().isPresent()) {
            task.wantedTuning().get().metric().statistics(sample);
        }
    }
}
