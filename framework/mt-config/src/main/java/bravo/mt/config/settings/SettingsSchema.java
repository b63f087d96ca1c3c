package bravo.mt.config.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import bravo.mt.api.Plugin;
import bravo.mt.config.plugin.PluginCatalog;
import bravo.mt.config.plugin.SettingKey;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Says in JSON Schema, draft 7, what the {@link SettingsBinder} takes. It cannot see what a record's constructor
 * refuses. A plugin with no {@code type} may have the keys of any one plugin of its kind, since a recipe may choose
 * which it is.
 */
public final class SettingsSchema {
    private final PluginCatalog catalog;
    private final Map<String, Object> definitions = new LinkedHashMap<>();

    /** The records being described, so that one that holds its own type comes to an end. */
    private final Set<Class<?>> open = new HashSet<>();

    public SettingsSchema(PluginCatalog catalog) {
        this.catalog = catalog;
        // Editors read 1_000 and 'yes' as text, and an empty value keeps the default.
        definitions.put("integer", orSpelled("integer", "^[+-]?\\d[\\d_]*$"));
        definitions.put("number", orSpelled("number", "^([+-]?[\\d_]*\\.?\\d+([eE][+-]?\\d+)?|\\.inf|Infinity)$"));
        definitions.put("boolean", orSpelled("boolean", "^([Tt]rue|[Ff]alse|[Yy]es|[Nn]o|[Oo]n|[Oo]ff)$"));
        definitions.put("text", object("type", List.of("string", "number", "null")));
    }

    /** A JSON object, from its keys and values in turn. */
    public static Map<String, Object> object(Object... keysAndValues) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int at = 0; at < keysAndValues.length; at += 2) {
            object.put(keysAndValues[at].toString(), keysAndValues[at + 1]);
        }
        return object;
    }

    public static Map<String, Object> anyOf(Object... schemas) {
        return object("anyOf", List.of(schemas));
    }

    /** One of the {@link #definitions}, in a form that more keywords may stand beside. */
    public static Map<String, Object> defined(String name) {
        return object("allOf", List.of(reference(name)));
    }

    /** A mapping with these keys and no others. */
    public static Map<String, Object> mapping(Map<String, ?> keys) {
        return object("type", List.of("object", "null"), "properties", keys, "additionalProperties", false);
    }

    /** What the schemas made so far refer to: scalars, each kind by its name, and each plugin as {@code kind.name}. */
    public Map<String, Object> definitions() {
        return definitions;
    }

    /** The schema of each key of a record, with its description, range and default. */
    public Map<String, Map<String, Object>> keys(Record defaults) {
        return keys(defaults.getClass(), defaults);
    }

    /** Any plugin of a kind: its bare name, or a mapping. */
    public Map<String, Object> plugin(Class<?> kind) {
        String name = PluginCatalog.kindName(kind);
        if (definitions.putIfAbsent(name, Map.of()) == null) {
            definitions.put(name, define(name, catalog.plugins(kind)));
        }
        return defined(name);
    }

    private Map<String, Object> define(String kind, Map<String, Object> plugins) {
        List<Object> names = new ArrayList<>();
        List<Object> cases = new ArrayList<>();
        List<Object> untyped = new ArrayList<>();
        plugins.forEach((name, plugin) -> {
            String description = plugin.getClass().getAnnotation(Plugin.class).description();
            Map<String, Object> keys = object("type", object("const", name));
            keys.putAll(keys(plugin.getClass(), plugin));
            Map<String, Object> definition = object("description", description);
            definition.putAll(mapping(keys));
            definitions.put(kind + "." + name, definition);
            names.add(object("const", name, "description", description));
            Object named = object("required", List.of("type"), "properties", object("type", object("const", name)));
            cases.add(object("if", named, "then", reference(kind + "." + name)));
            untyped.add(reference(kind + "." + name));
        });
        if (names.isEmpty()) {
            return object("type", "null");
        }
        cases.add(object("if", object("required", List.of("type")), "else", object("anyOf", untyped)));
        definitions.put(kind + "-name", object("anyOf", names));
        Object mapping =
                object("type", "object", "properties", object("type", reference(kind + "-name")), "allOf", cases);
        return anyOf(mapping, reference(kind + "-name"), object("type", "null"));
    }

    private Map<String, Map<String, Object>> keys(Class<?> type, @Nullable Object defaults) {
        Map<String, Map<String, Object>> keys = new LinkedHashMap<>();
        for (SettingKey key : SettingKey.of(type)) {
            Object fallback = defaults == null ? null : key.valueIn(defaults);
            Map<String, Object> schema = object();
            key.setting().ifPresent(setting -> schema.put("description", setting.value()));
            schema.putAll(value(key.type(), fallback, key));
            if (fallback != null && !schema.containsKey("properties")) {
                schema.put("default", brief(fallback, key.type()));
            }
            keys.put(key.name(), schema);
        }
        return keys;
    }

    private Map<String, Object> value(Type type, @Nullable Object fallback, SettingKey key) {
        if (type instanceof ParameterizedType generic) {
            return generic.getRawType().equals(Map.class)
                    ? object("type", List.of("object", "null"), "additionalProperties", value(element(type), null, key))
                    : list(element(type), fallback instanceof List<?> items ? items : List.of(), key);
        }
        if (!(type instanceof Class<?> target)) {
            return object();
        }
        if (PluginCatalog.isKind(target)) {
            return plugin(target);
        }
        if (target.isRecord()) {
            return record(target, fallback);
        }
        if (target.isEnum()) {
            List<String> names = Stream.of(target.getEnumConstants())
                    .map(constant -> SettingKey.spell(((Enum<?>) constant).name()))
                    .toList();
            return anyOf(object("enum", names), object("type", "null"));
        }
        return scalar(target, key);
    }

    private Map<String, Object> record(Class<?> type, @Nullable Object defaults) {
        if (!open.add(type)) {
            return object("type", List.of("object", "null"));
        }
        Map<String, Object> schema = mapping(keys(type, defaults));
        open.remove(type);
        return schema;
    }

    /** A list, one item alone, or changes to the default's items by their index or name. */
    private Map<String, Object> list(Type element, List<?> defaults, SettingKey key) {
        Map<String, Object> item = value(element, null, key);
        Map<String, Object> changes = object();
        if (element instanceof Class<?> kind && PluginCatalog.isKind(kind)) {
            item.put("required", List.of("type"));
            defaults.stream()
                    .map(PluginCatalog::nameOf)
                    .forEach(name -> changes.put(name, reference(PluginCatalog.kindName(kind) + "." + name)));
        }
        Object whole = object("type", "array", "items", item);
        if (defaults.isEmpty()) {
            return anyOf(whole, item);
        }
        Map<String, Object> changed = mapping(changes);
        changed.put("patternProperties", object("^\\d+$", value(element, null, key)));
        return anyOf(whole, item, changed);
    }

    private static Map<String, Object> scalar(Class<?> type, SettingKey key) {
        if (type == boolean.class || type == Boolean.class) {
            return defined("boolean");
        }
        if (!type.isPrimitive() && !Number.class.isAssignableFrom(type)) {
            return defined("text");
        }
        Map<String, Object> number = defined(type == double.class || type == Double.class ? "number" : "integer");
        key.setting().ifPresent(range -> {
            bound(number, "minimum", range.min());
            bound(number, "maximum", range.max());
        });
        return number;
    }

    private static void bound(Map<String, Object> schema, String keyword, double bound) {
        if (Double.isFinite(bound)) {
            schema.put(keyword, bound == (long) bound ? (Object) (long) bound : (Object) bound);
        }
    }

    /** A default as a person would write it: a plugin by its name, with only the settings that are not its own. */
    private Object brief(Object value, Type type) {
        if (value instanceof List<?> items) {
            return items.stream().map(item -> brief(item, element(type))).toList();
        }
        Object plain = TreeWriter.plain(value, file -> file.path().toString());
        if (!(type instanceof Class<?> kind && PluginCatalog.isKind(kind))) {
            return plain;
        }
        Object usual = catalog.plugins(kind).get(PluginCatalog.nameOf(value));
        Map<String, Object> changed = object("type", PluginCatalog.nameOf(value));
        for (SettingKey key : SettingKey.of(value.getClass())) {
            Object own = key.valueIn(value);
            if (own != null && (usual == null || !own.equals(key.valueIn(usual)))) {
                changed.put(key.name(), brief(own, key.type()));
            }
        }
        return changed.size() == 1 ? PluginCatalog.nameOf(value) : changed;
    }

    private static Type element(Type collection) {
        Type[] arguments = ((ParameterizedType) collection).getActualTypeArguments();
        return arguments[arguments.length - 1];
    }

    private static Map<String, Object> orSpelled(String type, String pattern) {
        return anyOf(object("type", List.of(type, "null")), object("type", "string", "pattern", pattern));
    }

    /** A plugin's name may hold anything, and a reference is a JSON Pointer in a URI. */
    private static Map<String, Object> reference(String name) {
        String token = URLEncoder.encode(name, UTF_8)
                .replace("+", "%20")
                .replace("%2B", "+")
                .replace("%7E", "~0")
                .replace("%2F", "~1");
        return object("$ref", "#/definitions/" + token);
    }
}
