package bravo.mt.pipeline.plan;

import bravo.mt.api.InputFile;
import bravo.mt.cluster.RemoteFile;
import bravo.mt.config.plugin.PluginCatalog;
import bravo.mt.config.settings.TreeWriter;
import bravo.mt.translator.model.ModelSettings;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One system of an experiment, checked and with its files found.
 *
 * @param choices the values that a sweep gave it, by a short name of their key
 * @param data the folder that its paths are relative to
 */
public record SystemPlan(
        Map<String, String> choices,
        Path data,
        ModelSettings model,
        ExperimentSettings task,
        Dataset train,
        Dataset dev,
        Dataset test) {

    public static final String DATA = "data";
    public static final String PLUGINS = "plugins";
    public static final String LEARNER = "learner";

    /** An experiment that gives this system again, with every default written out, given the jars that it needs. */
    public String toYaml(List<String> jars, PluginCatalog catalog) {
        Map<Object, Object> all = new LinkedHashMap<>();
        all.put(DATA, data.toString());
        if (!jars.isEmpty()) {
            all.put(PLUGINS, jars);
        }

        for (Record part : List.of(model, task)) {
            all.putAll((Map<?, ?>) TreeWriter.plain(part, this::pathOf, catalog::unambiguousName));
        }
        Map<Object, Object> corpus = new LinkedHashMap<>();
        train.written().ifPresent(value -> corpus.put("train", value));
        dev.written().ifPresent(value -> corpus.put("dev", value));
        test.written().ifPresent(value -> corpus.put("test", value));
        corpus.putAll((Map<?, ?>) TreeWriter.plain(task.corpus(), this::pathOf));
        all.put("corpus", TreeWriter.plain(corpus, this::pathOf));
        // A key that is left out would turn the learner on.
        return TreeWriter.yaml(all) + (model.learner() == null ? LEARNER + ": null\n" : "");
    }

    private String pathOf(InputFile file) {
        if (file instanceof RemoteFile) {
            return RemoteFile.addressOf(file);
        }
        Path path = file.path().toAbsolutePath();
        return (path.startsWith(data) ? data.relativize(path) : path).toString();
    }
}
