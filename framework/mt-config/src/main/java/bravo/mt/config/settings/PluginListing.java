package bravo.mt.config.settings;

import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.align.Aligner;
import bravo.mt.api.corpus.CorpusFormat;
import bravo.mt.api.document.DocumentFormat;
import bravo.mt.api.eval.Metric;
import bravo.mt.api.forms.MorphologyTrainer;
import bravo.mt.api.glossary.GlossaryMethod;
import bravo.mt.api.lm.LanguageModelFormat;
import bravo.mt.api.lm.LanguageModelTrainer;
import bravo.mt.api.memory.MemoryStore;
import bravo.mt.api.search.Decoder;
import bravo.mt.api.search.EngineTrainer;
import bravo.mt.api.search.Learner;
import bravo.mt.api.search.ScorerTrainer;
import bravo.mt.api.shard.Runner;
import bravo.mt.api.text.TokenizerTrainer;
import bravo.mt.api.tune.Tuner;
import bravo.mt.config.plugin.PluginCatalog;
import bravo.mt.config.plugin.SettingKey;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Describes every plugin, for people. */
public final class PluginListing {
    /** The kinds that an experiment or a command names. The others are found in the settings of these. */
    private static final List<Class<?>> KINDS = List.of(
            CorpusFormat.class,
            DocumentFormat.class,
            TokenizerTrainer.class,
            LanguageModelTrainer.class,
            LanguageModelFormat.class,
            Aligner.class,
            EngineTrainer.class,
            MemoryStore.class,
            Learner.class,
            MorphologyTrainer.class,
            GlossaryMethod.class,
            ScorerTrainer.class,
            Decoder.class,
            Tuner.class,
            Metric.class,
            Runner.class);

    private PluginListing() {}

    /** A plugin. */
    public record Entry(String name, String description, List<Default> settings) {}

    /** A setting, with its default as it is written in YAML. */
    public record Default(String key, String value, String description) {}

    /** The plugins, by the name of their kind. */
    public static Map<String, List<Entry>> of(PluginCatalog catalog) {
        Map<String, List<Entry>> kinds = new LinkedHashMap<>();
        KINDS.forEach(kind -> visit(kind, catalog, kinds));
        return kinds;
    }

    private static void visit(Type type, PluginCatalog catalog, Map<String, List<Entry>> kinds) {
        if (type instanceof ParameterizedType generic) {
            Arrays.stream(generic.getActualTypeArguments()).forEach(argument -> visit(argument, catalog, kinds));
        } else if (type instanceof Class<?> kind
                && PluginCatalog.isKind(kind)
                && !kinds.containsKey(PluginCatalog.kindName(kind))) {
            Collection<Object> plugins = catalog.plugins(kind).values();
            kinds.put(
                    PluginCatalog.kindName(kind),
                    plugins.stream().map(PluginListing::entry).toList());
            plugins.forEach(plugin -> visit(plugin.getClass(), catalog, kinds));
        } else if (type instanceof Class<?> settings) {
            SettingKey.of(settings).forEach(key -> visit(key.type(), catalog, kinds));
        }
    }

    private static Entry entry(Object plugin) {
        List<Default> settings = SettingKey.of(plugin.getClass()).stream()
                .map(key -> new Default(
                        key.name(),
                        show(key.valueIn(plugin)),
                        key.setting().map(Setting::value).orElse("")))
                .toList();
        return new Entry(
                PluginCatalog.nameOf(plugin),
                plugin.getClass().getAnnotation(Plugin.class).description(),
                settings);
    }

    private static String show(@Nullable Object value) {
        if (value == null) {
            return "none";
        }
        if (value instanceof List<?> items) {
            return items.stream().map(PluginListing::show).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value.getClass().isAnnotationPresent(Plugin.class)) {
            return PluginCatalog.nameOf(value);
        }
        return TreeWriter.json(value).replace("\"", "").replaceAll("[:,]", "$0 ");
    }
}
