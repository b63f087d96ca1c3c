package bravo.mt.config.settings;

import bravo.mt.api.InputFile;
import bravo.mt.api.Plugin;
import bravo.mt.config.plugin.PluginCatalog;
import bravo.mt.config.plugin.SettingKey;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Writes maps, lists, plugins and records as YAML or JSON, in the form that the {@link SettingsBinder} reads. */
public final class TreeWriter {
    private TreeWriter() {}

    /** A value as a YAML document. */
    public static String yaml(Object value) {
        return write(
                YAMLFactory.builder()
                        .disable(YAMLGenerator.Feature.WRITE_DOC_START_MARKER, YAMLGenerator.Feature.SPLIT_LINES)
                        .enable(
                                YAMLGenerator.Feature.MINIMIZE_QUOTES,
                                YAMLGenerator.Feature.INDENT_ARRAYS_WITH_INDICATOR)
                        .build(),
                value);
    }

    /** A value as one line of JSON. */
    public static String json(Object value) {
        return write(new JsonFactory(), value);
    }

    /** A value as maps, lists, numbers, truth values and strings alone. Each file becomes what a function says. */
    public static Object plain(Object value, Function<InputFile, String> files) {
        return plain(value, files, PluginCatalog::nameOf);
    }

    /** The same, with a function that gives each plugin's {@code type}. */
    public static Object plain(Object value, Function<InputFile, String> files, Function<Object, String> names) {
        if (value instanceof InputFile file) {
            return files.apply(file);
        }
        if (value instanceof Enum<?> constant) {
            return SettingKey.spell(constant.name());
        }
        if (value instanceof List<?> items) {
            return items.stream().map(item -> plain(item, files, names)).toList();
        }
        Map<String, Object> entries = new LinkedHashMap<>();
        if (value instanceof Map<?, ?> map) {
            map.forEach((key, each) -> entries.put(key.toString(), plain(each, files, names)));
            return entries;
        }
        if (value.getClass().isAnnotationPresent(Plugin.class)) {
            entries.put("type", names.apply(value));
        } else if (!value.getClass().isRecord()) {
            return value;
        }
        for (SettingKey key : SettingKey.of(value.getClass())) {
            Object each = key.valueIn(value);
            if (each != null) {
                entries.put(key.name(), plain(each, files, names));
            }
        }
        return entries;
    }

    private static String write(JsonFactory format, Object value) {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = format.createGenerator(text)) {
            write(out, plain(value, file -> file.path().toString()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static void write(JsonGenerator out, Object value) throws IOException {
        if (value instanceof Map<?, ?> map) {
            out.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                out.writeFieldName(entry.getKey().toString());
                write(out, entry.getValue());
            }
            out.writeEndObject();
        } else if (value instanceof List<?> items) {
            out.writeStartArray();
            for (Object item : items) {
                write(out, item);
            }
            out.writeEndArray();
        } else {
            out.writeObject(value);
        }
    }
}
