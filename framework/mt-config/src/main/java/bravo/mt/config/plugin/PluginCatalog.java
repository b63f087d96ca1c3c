package bravo.mt.config.plugin;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Kind;
import bravo.mt.api.Plugin;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The plugins that are registered as services, by kind and name. Safe for many threads.
 *
 * <p>A user's plugin may have the name of a built-in one. The name then means the user's, and {@code bravo/NAME} the
 * built-in one. Defaults and recipes always mean the built-in one, and stored settings the one that they were made
 * with.
 */
public final class PluginCatalog {
    /** Makes a name mean the built-in plugin, even if a user's has that name too. */
    public static final String BUILT_IN = "bravo/";

    private final PluginJars jars;
    private final Consumer<String> notes;
    private final Map<Class<?>, List<Object>> registered;
    private final Map<Class<?>, SortedMap<String, Object>> kinds = new ConcurrentHashMap<>();

    /** Bravo's own plugins, and those in the jars of these folders and of the one that {@code bravo.plugins} names. */
    public PluginCatalog(List<Path> folders) throws IOException {
        this(folders, note -> {});
    }

    /** The same, with a note for each user's plugin that has a built-in one's name, when its kind is first used. */
    public PluginCatalog(List<Path> folders, Consumer<String> notes) throws IOException {
        this.notes = notes;
        registered = new ConcurrentHashMap<>();
        jars = PluginJars.withInstalled(folders);
        PluginCompatibility.check(jars);
    }

    private PluginCatalog(PluginCatalog other) {
        notes = other.notes;
        registered = other.registered;
        jars = other.jars;
        kinds.putAll(other.kinds);
    }

    /** A catalog that has of one kind only these plugins. */
    public <T> PluginCatalog with(Class<T> kind, List<? extends T> plugins) {
        PluginCatalog catalog = new PluginCatalog(this);
        SortedMap<String, Object> named = new TreeMap<>();
        plugins.forEach(plugin -> named.put(nameOf(plugin), plugin));
        catalog.kinds.put(kind, Collections.unmodifiableSortedMap(named));
        return catalog;
    }

    /** Whether a type is an interface that plugins implement. */
    public static boolean isKind(Class<?> type) {
        return type.isAnnotationPresent(Kind.class);
    }

    /** What messages call a kind. */
    public static String kindName(Class<?> kind) {
        return kind.getAnnotation(Kind.class).value();
    }

    /** What YAML calls a plugin. */
    public static String nameOf(Object plugin) {
        return plugin.getClass().getAnnotation(Plugin.class).name();
    }

    /** What messages call a plugin, as in {@code the scorer 'length'}. */
    static String title(Class<?> kind, Class<?> type) {
        Plugin plugin = type.getAnnotation(Plugin.class);
        return "the " + kindName(kind) + " " + (plugin == null ? type.getName() : "'" + plugin.name() + "'");
    }

    /** The jar or folder that a class came from. */
    public static Path originOf(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The loader that sees Bravo and the users' jars. */
    public ClassLoader loader() {
        return jars.loader();
    }

    /** The plugins of a kind by name, each with its default settings. */
    public SortedMap<String, Object> plugins(Class<?> kind) {
        return kinds.computeIfAbsent(kind, this::load);
    }

    /** A built-in plugin with its default settings or, if its module is left out, a user's of that name. */
    public <T> T get(Class<T> kind, String name) {
        return kind.cast(builtIn(kind, name)
                .or(() -> find(kind, name))
                .orElseThrow(
                        () -> new IllegalStateException("the " + kindName(kind) + " '" + name + "' is not installed")));
    }

    /** The plugin that a name means when a user writes it. */
    public Optional<Object> find(Class<?> kind, String name) {
        return Optional.ofNullable(plugins(kind).get(name))
                .or(() -> name.startsWith(BUILT_IN)
                        ? builtIn(kind, name.substring(BUILT_IN.length()))
                        : Optional.empty());
    }

    /** The built-in plugin of a name, even if a user's has that name too. */
    public Optional<Object> builtIn(Class<?> kind, String name) {
        return Optional.ofNullable(plugins(kind).get(name))
                .filter(PluginCatalog::isBuiltIn)
                .or(() -> registered(kind).stream()
                        .filter(plugin -> isBuiltIn(plugin) && nameOf(plugin).equals(name))
                        .findFirst());
    }

    /** Whether a plugin is Bravo's own: in one of its packages, and not from a plugin folder. */
    public static boolean isBuiltIn(Object plugin) {
        Class<?> type = plugin.getClass();
        return type.getName().startsWith("bravo.mt.")
                && PluginCatalog.class.getClassLoader().equals(type.getClassLoader());
    }

    /** The name by which {@link #find} gives this very plugin. */
    public String unambiguousName(Object plugin) {
        String name = nameOf(plugin);
        boolean hidden = isBuiltIn(plugin)
                && kindsOf(plugin.getClass())
                        .flatMap(kind -> find(kind, name).stream())
                        .anyMatch(other -> !isBuiltIn(other));
        return hidden ? BUILT_IN + name : name;
    }

    private static Stream<Class<?>> kindsOf(Class<?> type) {
        return isKind(type) ? Stream.of(type) : Stream.of(type.getInterfaces()).flatMap(PluginCatalog::kindsOf);
    }

    private List<Object> registered(Class<?> kind) {
        return registered.computeIfAbsent(kind, key -> PluginLoader.of(key, jars));
    }

    private SortedMap<String, Object> load(Class<?> kind) {
        SortedMap<String, Object> plugins = new TreeMap<>();
        SortedMap<String, Object> users = new TreeMap<>();
        for (Object plugin : registered(kind)) {
            if (!plugin.getClass().isAnnotationPresent(Plugin.class)) {
                throw new BadInputException(describe(plugin) + " has no name; annotate it with @Plugin");
            }
            Object twin = (isBuiltIn(plugin) ? plugins : users).put(nameOf(plugin), plugin);
            if (twin != null) {
                throw new BadInputException("two plugins are " + title(kind, plugin.getClass()) + ": " + describe(twin)
                        + " and " + describe(plugin) + "; remove or rename one");
            }
        }
        users.forEach((name, plugin) -> {
            if (plugins.put(name, plugin) != null) {
                notes.accept("note: " + title(kind, plugin.getClass()) + " in " + originOf(plugin.getClass())
                        + " takes the name of a built-in one, which is now '" + BUILT_IN + name + "'");
            }
        });
        return Collections.unmodifiableSortedMap(plugins);
    }

    private static String describe(Object plugin) {
        return plugin.getClass().getName() + " in " + originOf(plugin.getClass());
    }
}
