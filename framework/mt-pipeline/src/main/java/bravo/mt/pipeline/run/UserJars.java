package bravo.mt.pipeline.run;

import bravo.mt.api.Job;
import bravo.mt.api.corpus.CorpusFormat;
import bravo.mt.cluster.spark.RequiredJars;
import bravo.mt.config.plugin.PluginCatalog;
import bravo.mt.config.plugin.SettingKey;
import bravo.mt.config.settings.FileFinder;
import bravo.mt.config.settings.YamlNode;
import bravo.mt.pipeline.plan.Datasets;
import bravo.mt.pipeline.plan.SystemPlan;
import bravo.mt.support.AtomicFiles;
import bravo.mt.translator.model.WrittenFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An experiment's key {@code plugins}. A run keeps copies of its jars, since the originals get rebuilt. */
final class UserJars {
    private UserJars() {}

    /** A catalog with the jars that an experiment names. A jar of the same name that is already loaded comes first. */
    static PluginCatalog add(PluginCatalog given, YamlNode.Mapping experiment, Path file, Job job) throws IOException {
        List<Path> loaded = RequiredJars.ofUser(given.loader());
        List<Path> all = new ArrayList<>(loaded);
        for (Path jar : named(experiment, file)) {
            Optional<Path> twin = loaded.stream()
                    .filter(each -> each.getFileName().equals(jar.getFileName()))
                    .findFirst();
            if (twin.isEmpty()) {
                job.note("plugins: loading " + jar);
                all.add(jar);
            } else if (Files.mismatch(twin.get(), jar) >= 0) {
                job.warn(twin.get() + " is used in place of " + jar + ", from which it differs");
            }
        }
        return all.size() == loaded.size() ? given : new PluginCatalog(all, job::note);
    }

    /** Copies the jars into a run folder if its system may need any, and returns their paths within it. */
    static List<String> keep(PluginCatalog catalog, SystemPlan plan, Path folder) throws IOException {
        // A corpus format is mostly found from the bytes, so no setting shows that it was used.
        List<Object> formats = List.copyOf(catalog.plugins(CorpusFormat.class).values());
        if (!holdsUsersPlugin(List.of(plan.model(), plan.task(), formats))) {
            return List.of();
        }
        List<String> names = new ArrayList<>();
        for (Path jar : RequiredJars.ofUser(catalog.loader())) {
            String plain = SystemPlan.PLUGINS + "/" + jar.getFileName();
            String name =
                    names.contains(plain) ? SystemPlan.PLUGINS + "/" + names.size() + "-" + jar.getFileName() : plain;
            Path copy = folder.resolve(name);
            if (!Files.exists(copy) || Files.mismatch(jar, copy) >= 0) {
                if (Files.exists(copy) && !new RunFiles(folder).namesJar(name)) {
                    throw WrittenFiles.refusal(copy);
                }
                AtomicFiles.writeFile(copy, temporary -> Files.copy(jar, temporary));
            }
            names.add(name);
        }
        return names;
    }

    private static List<Path> named(YamlNode.Mapping experiment, Path file) {
        if (!Datasets.isGiven(experiment, SystemPlan.PLUGINS)) {
            return List.of();
        }
        YamlNode value = experiment.nearest(SystemPlan.PLUGINS);
        FileFinder finder = new FileFinder(
                List.of(file.toAbsolutePath().resolveSibling("."), Path.of("").toAbsolutePath()));
        List<Path> jars = new ArrayList<>();
        for (YamlNode item : value instanceof YamlNode.Sequence list ? list.items() : List.of(value)) {
            if (!(item instanceof YamlNode.Scalar name) || !name.text().endsWith(".jar")) {
                throw item.error("'plugins' is a list of jars, as in [plugins/mine.jar]; for a folder, use --plugins");
            }
            jars.add(finder.find(name, List.of(name.text()))
                    .orElseThrow(() -> name.error("there is no " + name.text()
                            + " beside the experiment; put it there, or use --set plugins=[] and --plugins DIR"))
                    .path());
        }
        return jars;
    }

    private static boolean holdsUsersPlugin(@Nullable Object value) {
        if (value instanceof List<?> items) {
            return items.stream().anyMatch(UserJars::holdsUsersPlugin);
        }
        if (value instanceof Map<?, ?> map) {
            return map.values().stream().anyMatch(UserJars::holdsUsersPlugin);
        }
        return value != null
                && (!RequiredJars.ofUser(value.getClass().getClassLoader()).isEmpty()
                        || SettingKey.of(value.getClass()).stream()
                                .anyMatch(key -> holdsUsersPlugin(key.valueIn(value))));
    }
}
