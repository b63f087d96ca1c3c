package bravo.mt.config.settings;

import bravo.mt.api.BadInputException;
import bravo.mt.api.InputFile;
import bravo.mt.api.Plugin;
import bravo.mt.config.plugin.PluginCatalog;
import bravo.mt.config.plugin.PluginProvenance;
import bravo.mt.config.plugin.RecordAccess;
import bravo.mt.config.plugin.SettingKey;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns YAML into plugins and records of settings. Whatever the YAML leaves out keeps its default. */
public final class SettingsBinder {
    /** The place of what a bundled recipe says, such as {@code recipe normal:3}. */
    private static final Pattern IN_RECIPE = Pattern.compile("recipe \\w+:\\d+");

    private final PluginCatalog catalog;
    private final @Nullable PluginProvenance stored;
    private final Function<YamlNode.Scalar, InputFile> files;

    /** A binder that takes plugins from a catalog, and finds the files that settings name with a function. */
    public SettingsBinder(PluginCatalog catalog, Function<YamlNode.Scalar, InputFile> files) {
        this(catalog, files, null);
    }

    /** The same for stored settings, whose names mean the plugins that they were made with, unless a flag sets them. */
    public SettingsBinder(
            PluginCatalog catalog, Function<YamlNode.Scalar, InputFile> files, @Nullable PluginProvenance stored) {
        this.stored = stored;
        this.catalog = catalog;
        this.files = files;
    }

    /** A record like {@code defaults}, but for the values that the YAML gives. */
    @SuppressWarnings("unchecked") // The result is made by the constructor of the defaults' own class.
    public <T extends Record> T bind(YamlNode node, T defaults) {
        return (T) record(node, defaults, "here");
    }

    /** A plugin's name alone is short for {@code {type: name}}. */
    static YamlNode.Mapping asPlugin(YamlNode node) {
        if (node instanceof YamlNode.Sequence) {
            throw node.error("expected one plugin, not a list; to try several, use 'sweep'");
        }
        YamlNode.Mapping empty = YamlNode.Mapping.empty(node.place());
        return node instanceof YamlNode.Mapping mapping
                ? mapping
                : node instanceof YamlNode.Scalar ? empty.with("type", node) : empty;
    }

    private @Nullable Object value(YamlNode node, Type type, @Nullable Object fallback, SettingKey key) {
        if (node instanceof YamlNode.Nothing) {
            return fallback;
        }
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            Type element = arguments[arguments.length - 1];
            return generic.getRawType().equals(Map.class)
                    ? map(node, element, key)
                    : list(node, element, fallback instanceof List<?> items ? items : List.of(), key);
        }
        Class<?> target = (Class<?>) type;
        if (PluginCatalog.isKind(target)) {
            return plugin(asPlugin(node), target, fallback);
        }
        if (target.isRecord()) {
            return record(node, fallback != null ? fallback : construct(node, target, List.of()), "in " + key.name());
        }
        if (!(node instanceof YamlNode.Scalar scalar)) {
            throw node.error("'" + key.name() + "' takes one value; to try several, use 'sweep'");
        }
        return target == InputFile.class ? files.apply(scalar) : ScalarParser.parse(scalar, target, key);
    }

    private Object plugin(YamlNode.Mapping mapping, Class<?> kind, @Nullable Object fallback) {
        String what = PluginCatalog.kindName(kind);
        Map<String, Object> plugins = catalog.plugins(kind);
        Object defaults = fallback;
        if (mapping.get("type").orElse(mapping) instanceof YamlNode.Scalar type) {
            Object named = find(kind, type)
                    .orElseThrow(() -> type.error("there is no " + what + " '" + type.text() + "'; "
                            + NameSuggestions.suggest(type.text(), plugins.keySet())
                            + " (--plugins DIR loads your own)"));
            defaults = fallback != null && fallback.getClass() == named.getClass() ? fallback : named;
        } else if (defaults == null || mapping.get("type").isPresent()) {
            throw mapping.error("this " + what + " needs a 'type': one of " + String.join(", ", plugins.keySet()));
        }
        String name = PluginCatalog.nameOf(defaults);
        boolean replacesBuiltIn = !PluginCatalog.isBuiltIn(defaults)
                && catalog.builtIn(kind, name).isPresent();
        YamlNode.Mapping settings = replacesBuiltIn ? withoutRecipeKeys(mapping) : mapping;
        return record(settings.without("type"), defaults, "for the " + what + " '" + name + "'");
    }

    private Optional<Object> find(Class<?> kind, YamlNode.Scalar name) {
        if (IN_RECIPE.matcher(name.place()).matches()) {
            return catalog.builtIn(kind, name.text()).or(() -> catalog.find(kind, name.text()));
        }
        return stored == null || name.place().startsWith("--")
                ? catalog.find(kind, name.text())
                : stored.find(catalog, kind, name.text(), name.place());
    }

    /** A recipe's settings are for the built-in plugin, and not for a user's of the same name. */
    private static YamlNode.Mapping withoutRecipeKeys(YamlNode.Mapping mapping) {
        Map<String, YamlNode.Entry> kept = new LinkedHashMap<>(mapping.entries());
        kept.values().removeIf(entry -> IN_RECIPE.matcher(entry.place()).matches());
        return new YamlNode.Mapping(mapping.place(), kept);
    }

    private Object record(YamlNode node, Object defaults, String where) {
        List<SettingKey> keys = SettingKey.of(defaults.getClass());
        List<String> names = SettingKey.names(defaults.getClass());
        if (!(node instanceof YamlNode.Mapping mapping)) {
            throw node.error("expected keys and values " + where + ": " + String.join(", ", names));
        }
        mapping.allow(names, where);
        if (keys.isEmpty()) {
            return defaults;
        }
        List<@Nullable Object> values = new ArrayList<>();
        for (SettingKey key : keys) {
            YamlNode given = mapping.get(key.name()).orElse(new YamlNode.Nothing(node.place()));
            values.add(value(given, key.type(), key.valueIn(defaults), key));
        }
        return construct(node, defaults.getClass(), values);
    }

    private List<Object> list(YamlNode node, Type element, List<?> defaults, SettingKey key) {
        if (node instanceof YamlNode.Mapping changes && changesItems(changes, defaults)) {
            List<Object> items = new ArrayList<>(defaults);
            changes.entries().forEach((name, entry) -> {
                int index = SettingOverride.indexOf(name, namesOf(defaults), entry.place());
                items.set(index, item(entry.value(), element, items.get(index), key));
            });
            return List.copyOf(items);
        }
        List<YamlNode> items = node instanceof YamlNode.Sequence sequence ? sequence.items() : List.of(node);
        return items.stream().map(item -> item(item, element, null, key)).toList();
    }

    private Map<String, Object> map(YamlNode node, Type element, SettingKey key) {
        if (!(node instanceof YamlNode.Mapping mapping)) {
            throw node.error("'" + key.name() + "' takes names and values, as in {name: 1}");
        }
        Map<String, Object> values = new LinkedHashMap<>();
        mapping.entries().forEach((name, entry) -> values.put(name, item(entry.value(), element, null, key)));
        return Collections.unmodifiableMap(values);
    }

    private Object item(YamlNode node, Type type, @Nullable Object fallback, SettingKey key) {
        Object item = value(node, type, fallback, key);
        if (item == null) {
            throw node.error("an item of '" + key.name() + "' is empty; fill it in or remove it");
        }
        return item;
    }

    /** Whether a mapping given for a list changes items of the default list, as {@code --set engines.0.x=1} does. */
    private static boolean changesItems(YamlNode.Mapping mapping, List<?> defaults) {
        return mapping.entries().keySet().stream()
                .allMatch(name -> name.matches("\\d+") || namesOf(defaults).contains(name));
    }

    private static List<String> namesOf(List<?> items) {
        return items.stream()
                .map(item -> item.getClass().isAnnotationPresent(Plugin.class) ? PluginCatalog.nameOf(item) : "")
                .toList();
    }

    /** Calls a record's canonical constructor or, given no values, the one that gives its defaults. */
    private static Object construct(YamlNode node, Class<?> type, List<@Nullable Object> values) {
        Class<?>[] parameters = SettingKey.of(type).stream()
                .limit(values.size())
                .map(key -> key.component().getType())
                .toArray(Class<?>[]::new);
        try {
            return RecordAccess.callable(type.getDeclaredConstructor(parameters))
                    .newInstance(values.toArray());
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof BadInputException || e.getCause() instanceof IllegalArgumentException) {
                // A message that starts with a key in quotes is about that key's value.
                String message = String.valueOf(e.getCause().getMessage());
                throw (node instanceof YamlNode.Mapping keys && message.startsWith("'")
                                ? keys.nearest(message.split("'", -1)[1])
                                : node)
                        .error(message);
            }
            throw new IllegalStateException(e.getCause());
        } catch (ReflectiveOperationException e) {
            throw node.error(type.getName() + " needs a constructor without arguments that gives its defaults");
        }
    }
}
