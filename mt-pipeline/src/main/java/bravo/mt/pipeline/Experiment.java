package bravo.mt.pipeline;

import bravo.mt.api.Job;
import bravo.mt.pipeline.plugin.Catalog;
import bravo.mt.pipeline.run.ExperimentFile;
import bravo.mt.pipeline.run.Runs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A YAML file that says what to train and how to score it. Immutable: each change gives a new experiment. */
public final class Experiment {
    private final Path file;
    private final @Nullable Path data;
    private final List<String> assignments;
    private final List<Path> pluginFolders;

    private Experiment(Path file, @Nullable Path data, List<String> assignments, List<Path> pluginFolders) {
        this.file = file;
        this.data = data;
        this.assignments = assignments;
        this.pluginFolders = pluginFolders;
    }

    /** The experiment in a file, which is read and checked when it is run. */
    public static Experiment of(Path file) {
        return new Experiment(file, null, List.of(), List.of());
    }

    /** Takes corpus paths as relative to a folder, as {@code --data} does. */
    public Experiment withData(Path folder) {
        return new Experiment(file, folder, assignments, pluginFolders);
    }

    /** Changes a setting, as {@code --set key=value} does. */
    public Experiment with(String key, String value) {
        return new Experiment(file, data, appended(assignments, key + "=" + value), pluginFolders);
    }

    /** Loads the jars in a folder, as {@code --plugins} does. */
    public Experiment withPlugins(Path folder) {
        return new Experiment(file, data, assignments, appended(pluginFolders, folder));
    }

    /** Trains and tests, reusing what is done. Returns the scores by run folder: one, or those of a sweep. */
    public Map<Path, Map<String, Number>> run(Path out, Job job) throws IOException {
        Map<Path, Map<String, Number>> scores = new LinkedHashMap<>();
        String folder = data == null ? null : data.toString();
        try (ExperimentFile experiment =
                new ExperimentFile(file, folder, assignments, new Catalog(pluginFolders), job)) {
            Runs.of(experiment, out.toString(), job).forEach(run -> scores.put(run.folder(), run.scores()));
        }
        return scores;
    }

    private static <T> List<T> appended(List<T> list, T last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }
}
