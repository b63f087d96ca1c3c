package bravo.mt.config.plugin;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Plugin;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * YAML comments in stored settings that say where their plugins came from. By them a model is opened with the plugins
 * that trained it, whichever others have the same names, and can name a jar that is missing.
 *
 * @param text the stored settings, with the comments
 */
public record PluginProvenance(String text) {
    private static final String FROM = "from ";
    private static final String BUILT_IN = "built in";

    /**
     * A line such as {@code # the scorer 'odd' is from mine.jar} for each user's plugin, and {@code # the engine 'new'
     * is built in} for each built-in one that is not among the {@link FirstReleasePlugins}.
     */
    public static String of(Record settings) {
        SortedSet<String> lines = new TreeSet<>();
        visit(settings, settings.getClass(), (kind, plugin) -> {
            String name = PluginCatalog.nameOf(plugin);
            if (!PluginCatalog.isBuiltIn(plugin)) {
                String jar =
                        String.valueOf(PluginCatalog.originOf(plugin.getClass()).getFileName());
                lines.add(start(kind, name) + FROM + jar.replaceAll("[\\p{C}\\v]", "?") + "\n");
            } else if (!FirstReleasePlugins.has(kind, name)) {
                lines.add(start(kind, name) + BUILT_IN + "\n");
            }
        });
        return String.join("", lines);
    }

    /** The names to store: {@code bravo/NAME} for a built-in plugin if the settings also hold a user's of its name. */
    public static Function<Object, String> namesIn(Record settings) {
        Set<String> users = new HashSet<>();
        visit(settings, settings.getClass(), (kind, plugin) -> {
            if (!PluginCatalog.isBuiltIn(plugin)) {
                users.add(PluginCatalog.nameOf(plugin));
            }
        });
        return plugin -> {
            String name = PluginCatalog.nameOf(plugin);
            return PluginCatalog.isBuiltIn(plugin) && users.contains(name) ? PluginCatalog.BUILT_IN + name : name;
        };
    }

    /**
     * The plugin that a name meant when the settings were stored.
     *
     * @param place where the name stands, for the message if it meant a user's plugin that is not loaded
     */
    public Optional<Object> find(PluginCatalog catalog, Class<?> kind, String name, String place) {
        Optional<Object> named = catalog.find(kind, name);
        Optional<String> jar = rest(start(kind, name) + FROM);
        if (jar.isPresent()) {
            if (named.filter(plugin -> !PluginCatalog.isBuiltIn(plugin)).isEmpty()) {
                throw new BadInputException(place + ": there is no " + PluginCatalog.kindName(kind) + " '" + name + "'"
                        + (named.isPresent() ? " but the built-in one" : "") + "; it came from " + jar.get()
                        + ", so give that jar's folder with --plugins");
            }
            return named;
        }
        boolean builtIn = FirstReleasePlugins.has(kind, name)
                || rest(start(kind, name) + BUILT_IN).isPresent();
        return builtIn ? catalog.builtIn(kind, name).or(() -> named) : named;
    }

    private Optional<String> rest(String start) {
        return text.lines()
                .filter(line -> line.startsWith(start))
                .map(line -> line.substring(start.length()))
                .findFirst();
    }

    /** Gives each plugin in a value, at any depth, to an action, with its kind. */
    private static void visit(@Nullable Object value, Type type, BiConsumer<Class<?>, Object> action) {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            if ((value instanceof Map<?, ?> map ? map.values() : value) instanceof Collection<?> items) {
                items.forEach(item -> visit(item, arguments[arguments.length - 1], action));
            }
        } else if (value != null) {
            Class<?> own = value.getClass();
            if (type instanceof Class<?> kind && PluginCatalog.isKind(kind) && own.isAnnotationPresent(Plugin.class)) {
                action.accept(kind, value);
            }
            SettingKey.of(own).forEach(key -> visit(key.valueIn(value), key.type(), action));
        }
    }

    private static String start(Class<?> kind, String name) {
        return "# the " + PluginCatalog.kindName(kind) + " '" + name + "' is ";
    }
}
