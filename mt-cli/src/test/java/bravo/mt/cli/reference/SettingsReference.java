package bravo.mt.cli.reference;

import bravo.mt.api.lm.LanguageModelFormat;
import bravo.mt.config.plugin.PluginCatalog;
import bravo.mt.config.settings.SettingsSchema;
import bravo.mt.config.settings.TreeWriter;
import bravo.mt.pipeline.align.AlignSettings;
import bravo.mt.pipeline.run.ExperimentSchema;
import bravo.mt.translator.glossary.GlossarySettings;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.yaml.snakeyaml.Yaml;

/**
 * Writes docs/settings.md from the schema, which is made from the records of settings. It is one file, so that
 * docs/generate can run it from its source.
 */
public final class SettingsReference {
    private static final String START = """
            # Settings

            `docs/generate` writes this page from the code. [Experiments](evaluate/experiments.md) explains how the
            keys work together.

            A plugin is written as its name, or as `{type: NAME, key: value}`. A key that is left out keeps its default,
            or what the `recipe` says. On the command line a key is a path: `--set language-model.order=4`.

            ## In an editor

            An editor with a YAML language server completes and checks an experiment whose first line names the schema:

            ```yaml
            # yaml-language-server: $schema=experiment.schema.json
            ```

            The schema of the bundled plugins is `experiments/experiment.schema.json`. `bravo schema --plugins DIR`
            prints one that has yours too. It checks names, types and ranges. A run checks more before it starts: that
            files exist, that settings fit together, the values of a dotted path in a `sweep`, and which plugin is meant
            where `type` is left out.

            ## An experiment

            """;

    private static final String OTHER_COMMANDS = """

            ## Commands' own keys

            `demo`, `train` and `run` take an experiment's keys with `--set`, and a command with `--model` takes those
            that the model stores. These take others:

            | command | keys |
            |---|---|
            | `lm train` | [`language-model`](#language-model) |
            | `lm convert` | [`format`](#language-model-format); from ARPA to binary, `language-model` |
            | `tokenize`, `detokenize` | [`tokenizer`](#tokenizer) |
            | `eval`, `compare` | [`metrics`](#metric) |
            | `corpus`, `glossary`, `memory add` | [`format`](#corpus-format), for reading |
            """;

    private static final String TABLE = "| key | takes | default | meaning |\n|---|---|---|---|\n";

    private static final Map<String, String> SCALARS =
            Map.of("integer", "whole number", "number", "number", "boolean", "`true` or `false`", "text", "text");

    private SettingsReference() {}

    public static void main(String[] arguments) throws IOException {
        System.out.print(page());
    }

    static String page() throws IOException {
        PluginCatalog catalog = new PluginCatalog(List.of());
        Map<?, ?> experiment = new Yaml().load(ExperimentSchema.json(catalog));
        SettingsSchema own = new SettingsSchema(catalog);
        String commands = "\n### align\n\n" + table(own.keys(AlignSettings.defaults(catalog))) + "\n### glossary\n\n"
                + table(own.keys(GlossarySettings.defaults(catalog)));
        // No experiment names this kind.
        own.plugin(LanguageModelFormat.class);
        Map<Object, Object> definitions = new TreeMap<>(own.definitions());
        definitions.putAll(object(experiment, "definitions"));

        StringBuilder page = new StringBuilder(START + TABLE + rows("", experiment));
        page.append("\n## corpus\n\nA corpus is a path, or a mapping of these keys. ")
                .append("A file may also be `{url: ADDRESS, sha256: CHECKSUM}`.\n\n")
                .append(TABLE + rows("", choices(object(definitions, "corpus")).get(1)))
                .append(OTHER_COMMANDS + commands);
        definitions.keySet().stream()
                .map(Object::toString)
                .filter(kind -> definitions.containsKey(kind + "-name"))
                .forEach(kind -> page.append(section(kind, definitions)));
        return page.toString();
    }

    private static String section(String kind, Map<?, ?> definitions) {
        StringBuilder section = new StringBuilder("\n## " + kind + "\n");
        for (Map<?, ?> name : choices(object(definitions, kind + "-name"))) {
            String rows = rows("", object(definitions, kind + "." + name.get("const")));
            section.append("\n### " + kind + ": " + name.get("const") + "\n\n" + name.get("description") + "\n")
                    .append(rows.isEmpty() ? "" : "\n" + TABLE + rows);
        }
        return section.toString();
    }

    private static String table(Map<String, ?> keys) {
        return TABLE + rows("", SettingsSchema.mapping(keys));
    }

    /** A row for each key, followed by those of the records under it. */
    private static String rows(String prefix, Map<?, ?> mapping) {
        StringBuilder rows = new StringBuilder();
        object(mapping, "properties").forEach((key, value) -> {
            Map<?, ?> schema = (Map<?, ?>) value;
            if (!schema.containsKey("const")) {
                Object usual = schema.get("default");
                rows.append("| `%s%s` | %s%s | %s | %s |\n"
                        .formatted(
                                prefix,
                                key,
                                type(schema),
                                range(schema),
                                usual == null || usual.equals("") ? "" : "`" + written(usual) + "`",
                                schema.get("description") instanceof String meaning
                                        ? meaning.replace("|", "\\|")
                                        : ""));
                rows.append(rowsWithin(prefix + key, schema));
            }
        });
        return rows.toString();
    }

    private static String rowsWithin(String path, Map<?, ?> schema) {
        if (schema.containsKey("anyOf")) {
            return rowsWithin(path, choices(schema).get(0));
        }
        if (schema.containsKey("items")) {
            return rowsWithin(path + ".N", object(schema, "items"));
        }
        return Boolean.FALSE.equals(schema.get("additionalProperties")) ? rows(path + ".", schema) : "";
    }

    /** The long form of what a key takes. */
    private static String type(Map<?, ?> schema) {
        if (schema.get("allOf") instanceof List<?> references) {
            String name = ((Map<?, ?>) references.get(0)).get("$ref").toString().replace("#/definitions/", "");
            return SCALARS.getOrDefault(name, "[" + name + "](#" + name + ")");
        }
        if (schema.containsKey("anyOf")) {
            return type(choices(schema).get(0));
        }
        if (schema.get("enum") instanceof List<?> names) {
            return names.stream().map(name -> "`" + name + "`").collect(Collectors.joining(", "));
        }
        if (schema.containsKey("items")) {
            return object(schema, "items").isEmpty() ? "list" : "list of " + type(object(schema, "items"));
        }
        if (schema.get("additionalProperties") instanceof Map<?, ?> values) {
            return "a " + type(values) + " for each name";
        }
        return schema.containsKey("properties") ? "keys" : "text";
    }

    private static String range(Map<?, ?> schema) {
        Object least = schema.get("minimum");
        Object most = schema.get("maximum");
        return schema.containsKey("anyOf")
                ? ""
                : (least == null ? "" : " from " + written(least)) + (most == null ? "" : " up to " + written(most));
    }

    private static String written(Object value) {
        return value instanceof Double number && Double.isFinite(number)
                ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                : TreeWriter.json(value)
                        .replace("\"", "")
                        .replaceAll("[:,]", "$0 ")
                        .replace("|", "\\|");
    }

    private static List<Map<?, ?>> choices(Map<?, ?> schema) {
        return ((List<?>) schema.get("anyOf"))
                .stream().<Map<?, ?>>map(each -> (Map<?, ?>) each).toList();
    }

    private static Map<?, ?> object(Map<?, ?> parent, String key) {
        return (Map<?, ?>) parent.get(key);
    }
}
