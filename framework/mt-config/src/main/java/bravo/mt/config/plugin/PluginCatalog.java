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

/** The plugins that are registered as services, by kind and name. Safe for many threads. */
public final class PluginCatalog {
    private final PluginJars jars;
    private final String provenance;
    private final Map<Class<?>, SortedMap<String, Object>> kinds = new ConcurrentHashMap<>();

    /** Bravo's own plugins, and those in the jars of these folders and of the one that {@code bravo.plugins} names. */
    public PluginCatalog(List<Path> folders) throws IOException {
        jars = PluginJars.withInstalled(folders);
        provenance = "";
        PluginCompatibility.check(jars);
    }

    private PluginCatalog(PluginCatalog other, String provenance) {
        this.provenance = provenance;
        jars = other.jars;
        kinds.putAll(other.kinds);
    }

    /** A catalog that has of one kind only these plugins. */
    public <T> PluginCatalog with(Class<T> kind, List<? extends T> plugins) {
        PluginCatalog catalog = new PluginCatalog(this, provenance);
        SortedMap<String, Object> named = new TreeMap<>();
        plugins.forEach(plugin -> named.put(nameOf(plugin), plugin));
        catalog.kinds.put(kind, Collections.unmodifiableSortedMap(named));
        return catalog;
    }

    /** A catalog that knows what the {@link PluginProvenance} in some stored settings says. */
    public PluginCatalog recalling(String settings) {
        return new PluginCatalog(this, settings);
    }

    /** The name of the jar that a plugin was once loaded from, if that is recalled. */
    public Optional<String> formerJar(Class<?> kind, String name) {
        return PluginProvenance.jarIn(provenance, kind, name);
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

    /** One of Bravo's own plugins, with its default settings. */
    public <T> T get(Class<T> kind, String name) {
        Object plugin = plugins(kind).get(name);
        if (plugin == null) {
            throw new IllegalStateException("the " + kindName(kind) + " '" + name + "' is not installed");
        }
        return kind.cast(plugin);
    }

    private SortedMap<String, Object> load(Class<?> kind) {
        SortedMap<String, Object> plugins = new TreeMap<>();
        for (Object plugin : PluginLoader.of(kind, jars)) {
            if (!plugin.getClass().isAnnotationPresent(Plugin.class)) {
                throw new BadInputException(describe(plugin) + " has no name; annotate it with @Plugin");
            }
            Object twin = plugins.put(nameOf(plugin), plugin);
            if (twin != null) {
                throw new BadInputException("two plugins are " + title(kind, plugin.getClass()) + ": " + describe(twin)
                        + " and " + describe(plugin) + "; remove or rename one");
            }
        }
        return Collections.unmodifiableSortedMap(plugins);
    }

    private static String describe(Object plugin) {
        return plugin.getClass().getName() + " in " + originOf(plugin.getClass());
    }
}
