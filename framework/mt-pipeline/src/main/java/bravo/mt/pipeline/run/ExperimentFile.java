package bravo.mt.pipeline.run;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import bravo.mt.api.eval.Metric;
import bravo.mt.api.eval.Segment;
import bravo.mt.cluster.ClusterConnection;
import bravo.mt.config.plugin.PluginCatalog;
import bravo.mt.config.plugin.SettingKey;
import bravo.mt.config.settings.FileFinder;
import bravo.mt.config.settings.SettingsBinder;
import bravo.mt.config.settings.YamlNode;
import bravo.mt.config.settings.YamlReader;
import bravo.mt.corpus.Cleaning;
import bravo.mt.corpus.TranslationDirection;
import bravo.mt.io.TextFile;
import bravo.mt.pipeline.plan.DataFiles;
import bravo.mt.pipeline.plan.Datasets;
import bravo.mt.pipeline.plan.ExperimentSettings;
import bravo.mt.pipeline.plan.SystemPlan;
import bravo.mt.report.compare.MetricComparison;
import bravo.mt.translator.model.ModelSettings;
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

    private final PluginCatalog catalog;
    private final ClusterConnection connection;
    private final DataFiles files;
    private final List<SystemPlan> plans = new ArrayList<>();

    /**
     * Reads a file.
     *
     * @param data the folder or address that paths are relative to; if null, the file's own {@code data} key says
     * @param assignments changes of the form {@code key.path=value}
     */
    public ExperimentFile(Path file, @Nullable String data, List<String> assignments, PluginCatalog catalog, Job job)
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
    public ExperimentFile(YamlNode.Mapping experiment, List<String> assignments, PluginCatalog catalog, Job job)
            throws IOException {
        this(experiment, Path.of("experiment.yaml"), null, assignments, catalog, job);
    }

    private ExperimentFile(
            YamlNode.Mapping experiment,
            Path file,
            @Nullable String data,
            List<String> assignments,
            PluginCatalog given,
            Job job)
            throws IOException {
        YamlNode.Mapping root = Recipes.expand(experiment, assignments);
        List<String> keys = new ArrayList<>(SettingKey.names(ModelSettings.class));
        keys.addAll(SettingKey.names(ExperimentSettings.class));
        keys.addAll(ClusterConnection.KEYS);
        keys.addAll(List.of(SystemPlan.DATA, SystemPlan.PLUGINS, Sweep.KEY, Recipes.KEY));
        root.allow(keys, "in an experiment");
        catalog = UserJars.add(given, root, file, job);
        connection = new ClusterConnection(root, catalog, job);
        String folder =
                data == null && root.nearest(SystemPlan.DATA) instanceof YamlNode.Scalar named ? named.text() : data;
        files = folder != null && ClusterConnection.isAddress(folder)
                ? new DataFiles(new FileFinder(folders(file, null, root.without(SystemPlan.DATA))), folder, connection)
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

    PluginCatalog catalog() {
        return catalog;
    }

    ClusterConnection connection() {
        return connection;
    }

    private void addPlans(YamlNode.Mapping root, List<String> keys, List<String> assignments) throws IOException {
        for (Sweep.Variant variant : Sweep.variants(root, assignments)) {
            variant.root().allow(keys, "in an experiment");
            for (String key : List.of(Recipes.KEY, SystemPlan.PLUGINS, SystemPlan.DATA)) {
                if (!variant.root().get(key).equals(root.get(key))) {
                    throw variant.root()
                            .nearest(key)
                            .error("a sweep cannot change the " + key + "; run each with --set");
                }
            }
            if (!connection.isNamedBy(variant.root(), catalog)) {
                throw root.nearest(Sweep.KEY).error("a sweep cannot change the runner; run each with --set");
            }
            plans.add(plan(variant.choices(), BooleanShorthands.spelledOut(variant.root())));
        }
    }

    List<SystemPlan> plans() {
        return plans;
    }

    private static List<Path> folders(Path file, @Nullable Path data, YamlNode.Mapping root) {
        if (data != null && !Files.isDirectory(data)) {
            throw new BadInputException("the data folder " + data + " does not exist; check --data");
        }
        Path beside = file.toAbsolutePath().resolveSibling(".");
        Path named = root.nearest(SystemPlan.DATA) instanceof YamlNode.Scalar folder
                ? beside.resolve(folder.text())
                : beside;
        return Stream.of(data == null ? named : data, beside, Path.of(""))
                .map(folder -> folder.toAbsolutePath().normalize())
                .toList();
    }

    private SystemPlan plan(Map<String, String> choices, YamlNode.Mapping root) throws IOException {
        ModelSettings model = model(root);
        TranslationDirection languages = model.languages();
        if (languages.source().isBlank() || languages.target().isBlank()) {
            throw root.nearest("languages").error("name both languages, as in 'languages: {source: fr, target: en}'");
        }
        if (!(root.nearest("corpus") instanceof YamlNode.Mapping corpus) || !Datasets.isGiven(corpus, "train")) {
            refuseUnknownKeys(root.get("corpus"));
            YamlNode given = root.nearest("corpus").place().startsWith("recipe ") ? root : root.nearest("corpus");
            throw given.error("name the training text, as in 'corpus: {train: hansard/train}'");
        }
        refuseUnknownKeys(Optional.of(corpus));
        ExperimentSettings task = task(root.with("corpus", corpus.only(ExperimentSettings.CorpusSettings.class)));
        Datasets datasets = new Datasets(corpus, languages, files, catalog);
        tryMetrics(task, root.nearest("metrics"));
        if (task.wantedTuning().isPresent() && !Datasets.isGiven(corpus, "dev")) {
            throw root.nearest("tuning").error("tuning needs corpus.dev; name one, or hold one out with 'dev: auto'");
        }
        return new SystemPlan(
                choices,
                files.local().folders().get(0),
                model,
                task,
                datasets.train(),
                datasets.small("dev"),
                datasets.small("test"));
    }

    private static void refuseUnknownKeys(Optional<YamlNode> corpus) {
        if (corpus.orElse(null) instanceof YamlNode.Mapping mapping) {
            mapping.allow(
                    Stream.concat(
                                    Datasets.KEYS.stream(),
                                    SettingKey.names(ExperimentSettings.CorpusSettings.class).stream())
                            .toList(),
                    "in corpus");
        }
    }

    /** Cleaning and tuning are off unless they are named. */
    private ExperimentSettings task(YamlNode.Mapping root) {
        Cleaning cleaning = Datasets.isGiven(root, "clean") ? Cleaning.STANDARD : Cleaning.NONE;
        return new SettingsBinder(catalog, files::require)
                .bind(
                        root.only(ExperimentSettings.class),
                        ExperimentSettings.defaults(catalog, cleaning, Datasets.isGiven(root, "tuning")));
    }

    private ModelSettings model(YamlNode.Mapping root) {
        ModelSettings defaults = ModelSettings.defaults(catalog);
        boolean learns = !(root.nearest(SystemPlan.LEARNER) instanceof YamlNode.Nothing);
        return new SettingsBinder(catalog, files::fetch)
                .bind(root.only(ModelSettings.class), learns ? defaults.withDefaultLearner(catalog) : defaults);
    }

    /** A metric reads its own files when it is first used, which should not be after the training. */
    private static void tryMetrics(ExperimentSettings task, YamlNode place) throws IOException {
        List<Segment> sample = List.of(new Segment("a", "a", List.of("a")));
        Set<String> names = new HashSet<>();
        for (Metric metric : task.metrics()) {
            String name = MetricComparison.name(metric, metric.statistics(sample)[0]);
            if (!names.add(name)) {
                throw place.error("two metrics are called " + name + "; to compare its settings, use 'sweep'");
            }
        }
        if (task.wantedTuning().isPresent()) {
            task.wantedTuning().get().metric().statistics(sample);
        }
    }
}
