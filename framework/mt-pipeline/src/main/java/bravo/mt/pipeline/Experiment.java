package bravo.mt.pipeline;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import bravo.mt.config.plugin.PluginCatalog;
import bravo.mt.config.settings.YamlNode;
import bravo.mt.pipeline.run.ExperimentFile;
import bravo.mt.pipeline.run.ExperimentRunner;
import bravo.mt.pipeline.run.StandaloneModel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What to train and how to score it: a YAML file, or a corpus with the recipe of {@code bravo train}. Immutable: each
 * change gives a new experiment. Nothing is read until {@link #train} or {@link #run}, which check everything before
 * any work starts, and throw a {@link BadInputException} for what the user can mend.
 */
public final class Experiment {
    private final Origin origin;
    private final @Nullable String data;
    private final List<String> assignments;
    private final List<Path> pluginFolders;

    private interface Origin {
        ExperimentFile open(@Nullable String data, List<String> assignments, PluginCatalog catalog, Job job)
                throws IOException;
    }

    private Experiment(Origin origin, @Nullable String data, List<String> assignments, List<Path> pluginFolders) {
        this.origin = origin;
        this.data = data;
        this.assignments = assignments;
        this.pluginFolders = pluginFolders;
    }

    /** The experiment in a YAML file. */
    public static Experiment of(Path file) {
        return from((data, assignments, catalog, job) -> new ExperimentFile(file, data, assignments, catalog, job));
    }

    /**
     * The general recipe on two files with a sentence a line, as {@code bravo train --source --target} has it.
     *
     * @param from the code of the source language, such as {@code fr}
     * @param to the code of the target language
     */
    public static Experiment ofFiles(Path source, Path target, String from, String to) {
        String place = "Experiment.ofFiles";
        return general(pair(place, source.toString(), target.toString()), from, to);
    }

    /**
     * The general recipe on a corpus, as {@code bravo train --corpus} has it.
     *
     * @param corpus a file in any corpus format, a folder of them, or the path that two files share
     * @param from the code of the source language, such as {@code fr}
     * @param to the code of the target language
     */
    public static Experiment ofCorpus(Path corpus, String from, String to) {
        return general(new YamlNode.Scalar("Experiment.ofCorpus", corpus.toString()), from, to);
    }

    /** Takes corpus paths as relative to a folder, as {@code --data} does. */
    public Experiment withData(Path folder) {
        return new Experiment(origin, folder.toString(), assignments, pluginFolders);
    }

    /**
     * Changes a setting, as {@code --set key=value} does.
     *
     * @param key such as {@code language-model.order}, {@code corpus.test} or {@code recipe}
     * @param value YAML, such as {@code 3} or {@code [bleu, chrf]}
     */
    public Experiment with(String key, String value) {
        return new Experiment(origin, data, appended(assignments, key + "=" + value), pluginFolders);
    }

    /** Also loads the jars in a folder, as {@code --plugins} does. */
    public Experiment withPlugins(Path folder) {
        return new Experiment(origin, data, assignments, appended(pluginFolders, folder));
    }

    /**
     * Makes a model folder for {@link Translator#load}, as {@code bravo train} does. A model that is there already is
     * replaced once the new one is whole. A sweep is refused.
     *
     * @return the scores on the test set, by name; none if there is no test set
     */
    public Map<String, Number> train(Path model, Job job) throws IOException {
        try (ExperimentFile experiment = open(job)) {
            return StandaloneModel.train(experiment, model.toString(), job).scores();
        }
    }

    /**
     * Fills a run folder with the model, its output and a report, as {@code bravo run} does, reusing what is done.
     *
     * @return the scores by run folder: of {@code out} itself or, for a sweep, of each system's folder in it
     */
    public Map<Path, Map<String, Number>> run(Path out, Job job) throws IOException {
        Map<Path, Map<String, Number>> scores = new LinkedHashMap<>();
        try (ExperimentFile experiment = open(job)) {
            ExperimentRunner.of(experiment, out.toString(), job).forEach(run -> scores.put(run.folder(), run.scores()));
        }
        return scores;
    }

    private ExperimentFile open(Job job) throws IOException {
        return origin.open(data, assignments, new PluginCatalog(pluginFolders, job::note), job);
    }

    private static Experiment from(Origin origin) {
        return new Experiment(origin, null, List.of(), List.of());
    }

    private static Experiment general(YamlNode corpus, String from, String to) {
        String place = corpus.place();
        YamlNode.Mapping root = YamlNode.Mapping.empty(place)
                .with("recipe", new YamlNode.Scalar(place, "normal"))
                .with("languages", pair(place, from, to))
                .with("corpus", YamlNode.Mapping.empty(place).with("train", corpus));
        return from((data, assignments, catalog, job) -> new ExperimentFile(
                data == null ? root : root.with("data", new YamlNode.Scalar(place, data)), assignments, catalog, job));
    }

    private static YamlNode pair(String place, String source, String target) {
        return YamlNode.Mapping.empty(place)
                .with("source", new YamlNode.Scalar(place, source))
                .with("target", new YamlNode.Scalar(place, target));
    }

    private static <T> List<T> appended(List<T> list, T last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }
}
