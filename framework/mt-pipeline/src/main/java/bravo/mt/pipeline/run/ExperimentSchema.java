package bravo.mt.pipeline.run;

import static bravo.mt.config.settings.SettingsSchema.anyOf;
import static bravo.mt.config.settings.SettingsSchema.defined;
import static bravo.mt.config.settings.SettingsSchema.mapping;
import static bravo.mt.config.settings.SettingsSchema.object;

import bravo.mt.api.Setting;
import bravo.mt.api.corpus.CorpusFormat;
import bravo.mt.api.shard.Runner;
import bravo.mt.cluster.ClusterSettings;
import bravo.mt.config.plugin.PluginCatalog;
import bravo.mt.config.plugin.SettingKey;
import bravo.mt.config.settings.SettingsSchema;
import bravo.mt.config.settings.TreeWriter;
import bravo.mt.corpus.Cleaning;
import bravo.mt.pipeline.plan.ExperimentSettings;
import bravo.mt.translator.model.ModelSettings;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The JSON Schema of an {@link ExperimentFile}: its records of settings, and the keys that no record holds. */
public final class ExperimentSchema {
    private ExperimentSchema() {}

    private enum Recipe {
        FAST,
        NORMAL,
        BEST
    }

    private record Start(
            @Setting("The bundled settings that stand for whatever the experiment leaves out") @Nullable
            Recipe recipe,

            @Setting("The folder or address that paths are relative to, unless --data names one") @Nullable
            String data,

            @Setting("Plugin jars, or folders of them, to load as --plugins does")
            List<String> plugins) {}

    private record Running(
            @Setting("Where the steps run") Runner runner,
            @Setting("How the steps use a cluster") ClusterSettings cluster) {}

    /** The schema for the plugins of a catalog, as indented JSON. */
    public static String json(PluginCatalog catalog) throws IOException {
        StringWriter text = new StringWriter();
        JsonFactory json = new JsonFactory();
        try (JsonParser in = json.createParser(TreeWriter.json(of(catalog)));
                JsonGenerator out = json.createGenerator(text)) {
            out.setPrettyPrinter(new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")));
            in.nextToken();
            out.copyCurrentStructure(in);
        }
        return text.toString();
    }

    private static Map<String, Object> of(PluginCatalog catalog) {
        SettingsSchema schema = new SettingsSchema(catalog);
        ExperimentSettings task = ExperimentSettings.defaults(catalog, Cleaning.STANDARD, true);
        Map<String, Map<String, Object>> keys = new LinkedHashMap<>(schema.keys(new Start(null, null, List.of())));
        keys.putAll(schema.keys(ModelSettings.defaults(catalog).withDefaultLearner(catalog)));
        keys.putAll(schema.keys(task));
        keys.put("corpus", corpus(schema, task.corpus()));
        keys.computeIfPresent("clean", ExperimentSchema::orSwitch);
        keys.computeIfPresent("tuning", ExperimentSchema::orSwitch);
        keys.putAll(schema.keys(new Running(catalog.get(Runner.class, "local"), ClusterSettings.DEFAULTS)));
        keys.put(Sweep.KEY, sweep(keys, schema));
        return object(
                "$schema",
                "http://json-schema.org/draft-07/schema#",
                "title",
                "A Bravo experiment",
                "type",
                "object",
                "properties",
                keys,
                "additionalProperties",
                false,
                "definitions",
                schema.definitions());
    }

    /** One of the {@link BooleanShorthands}, which is off unless it is named. */
    private static Map<String, Object> orSwitch(String key, Map<String, Object> settings) {
        Map<String, Object> either = described(
                String.valueOf(settings.getOrDefault("description", key)), anyOf(settings, defined("boolean")));
        either.put("default", false);
        return either;
    }

    /** What {@link Datasets} reads, beside the other keys of {@code corpus}. */
    private static Map<String, Object> corpus(SettingsSchema schema, Record settings) {
        Map<String, Object> reading = object(
                "format",
                        described(
                                "The format of a corpus in one file; found from the file if left out",
                                schema.plugin(CorpusFormat.class)),
                "encoding",
                        described(
                                "The text's encoding, such as windows-1252; found from the bytes if left out",
                                defined("text")));
        Map<String, Object> download = object(
                "url",
                        object(
                                "description",
                                "Where to download it",
                                "type",
                                "string",
                                "pattern",
                                "^[Hh][Tt][Tt][Pp][Ss]?://"),
                "sha256", described("The checksum of the download", defined("text")));
        Map<String, Object> remote = mapping(download);
        remote.put("required", List.of("url", "sha256"));
        Map<String, Object> file = anyOf(defined("text"), remote);
        Map<String, Object> item = object(
                "path", described("A corpus in any format, a folder of them, or the path that two files share", file),
                "source", described("The source side's file", file),
                "target", described("The target side's file", file),
                "aligned",
                        described(
                                "False if source and target are documents, whose sentences are aligned first",
                                defined("boolean")));
        item.putAll(download);
        item.putAll(reading);
        schema.definitions().put("corpus", anyOf(defined("text"), mapping(item)));

        Map<String, Object> dataset =
                anyOf(object("type", "array", "minItems", 1, "items", defined("corpus")), defined("corpus"));
        Map<String, Object> small = new LinkedHashMap<>(dataset);
        small.put("minimum", 0);
        String heldOut = "; or how many to hold out of train, or auto";
        Map<String, Object> keys = object(
                "train", described("The pairs to train on", dataset),
                "dev", described("The pairs to tune on" + heldOut, small),
                "test", described("The pairs to score on" + heldOut, small));
        keys.putAll(reading);
        keys.putAll(schema.keys(settings));
        return described("The text", mapping(keys));
    }

    /** Each step of a path must be a key or a plugin somewhere. Only the values of the shortest paths are checked. */
    private static Map<String, Object> sweep(Map<String, Map<String, Object>> keys, SettingsSchema schema) {
        Set<String> swept = new TreeSet<>(keys.keySet());
        SettingKey.names(Start.class).forEach(swept::remove);
        SettingKey.names(Running.class).forEach(swept::remove);
        Map<String, Object> axes = object();
        swept.forEach(key -> axes.put(key, values(object("$ref", "#/properties/" + key))));
        Set<String> steps = new TreeSet<>();
        Set<String> maps = new TreeSet<>();
        collect(List.of(object("properties", keys), schema.definitions()), steps, maps);
        String path =
                "^" + either(swept) + "(\\.(\\d+|" + either(steps) + ")|\\[\\d+\\])*$|(^|\\.)" + either(maps) + "\\.";
        return object(
                "description", "The values to try for each path of keys, in every combination",
                "type", List.of("object", "null"),
                "properties", axes,
                "propertyNames", object("pattern", path),
                "additionalProperties", values(object()));
    }

    /** Gathers the names of all keys and plugins, and apart from them the keys under which any name may stand. */
    private static void collect(Object schema, Set<String> steps, Set<String> maps) {
        if (schema instanceof List<?> items) {
            items.forEach(item -> collect(item, steps, maps));
        } else if (schema instanceof Map<?, ?> keywords) {
            if (keywords.get("const") instanceof String plugin) {
                steps.add(plugin);
            }
            if (keywords.get("properties") instanceof Map<?, ?> keys) {
                keys.forEach((key, value) -> {
                    steps.add(key.toString());
                    if (value instanceof Map<?, ?> each && each.get("additionalProperties") instanceof Map) {
                        maps.add(key.toString());
                    }
                });
            }
            keywords.values().forEach(value -> collect(value, steps, maps));
        }
    }

    private static String either(Collection<String> words) {
        return words.stream()
                .map(word -> word.replaceAll("[\\\\^$.|?*+()\\[\\]{}]", "\\\\$0"))
                .collect(Collectors.joining("|", "(", ")"));
    }

    private static Map<String, Object> values(Object each) {
        return object("type", "array", "minItems", 1, "items", each);
    }

    private static Map<String, Object> described(String description, Map<String, Object> schema) {
        Map<String, Object> described = object("description", description);
        described.putAll(schema);
        return described;
    }
}
