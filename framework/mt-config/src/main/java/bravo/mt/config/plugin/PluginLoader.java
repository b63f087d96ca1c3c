package bravo.mt.config.plugin;

import bravo.mt.api.BadInputException;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;

/**
 * Makes the plugins that are registered for a kind. Those in users' jars are made one by one, since a {@link
 * ServiceLoader} cannot say which jar failed, and passes over the second of two jars that hold one class.
 */
final class PluginLoader {
    private static final String REMEDY = "mend the jar, or take it out of the plugin folder";

    private PluginLoader() {}

    static List<Object> of(Class<?> kind, PluginJars jars) {
        List<Object> plugins = besideBravo(kind);
        Map<String, PluginJarFile> holders = new HashMap<>();
        for (PluginJarFile jar : jars.jars()) {
            for (String provider : jar.providersOf(kind)) {
                Class<?> type = load(kind, provider, jar, jars.loader());
                // A jar may bundle Bravo's own plugins, which are found already.
                if (plugins.stream().anyMatch(type::isInstance)
                        && !jars.loader().equals(type.getClassLoader())) {
                    continue;
                }
                PluginJarFile twin = holders.put(provider, jar);
                if (twin != null) {
                    throw new BadInputException(PluginCatalog.title(kind, type) + " is in both " + twin.path() + " and "
                            + jar.path() + "; remove one");
                }
                plugins.add(make(kind, type, jar));
            }
        }
        return plugins;
    }

    private static List<Object> besideBravo(Class<?> kind) {
        PluginLoader.class.getModule().addUses(kind);
        List<Object> plugins = new ArrayList<>();
        try {
            ServiceLoader.load(kind, PluginLoader.class.getClassLoader()).forEach(plugins::add);
        } catch (ServiceConfigurationError | LinkageError e) {
            String cause = e.getCause() == null ? "" : " (" + e.getCause() + ")";
            throw new BadInputException(
                    "a " + PluginCatalog.kindName(kind) + " plugin cannot be loaded: " + e.getMessage() + cause
                            + "; mend its jar, or take it off the class path or module path",
                    e);
        }
        return plugins;
    }

    private static Class<?> load(Class<?> kind, String provider, PluginJarFile jar, ClassLoader loader) {
        String registered = jar.path() + " registers " + provider + " as a " + PluginCatalog.kindName(kind);
        try {
            Class<?> type = Class.forName(provider, false, loader);
            if (!kind.isAssignableFrom(type)) {
                throw new BadInputException(
                        registered + ", but it does not implement " + kind.getName() + "; " + REMEDY);
            }
            return type;
        } catch (ClassNotFoundException e) {
            throw new BadInputException(registered + ", but has no such class; " + REMEDY, e);
        } catch (LinkageError e) {
            throw unloadable("the " + PluginCatalog.kindName(kind) + " " + provider, jar, e);
        }
    }

    private static Object make(Class<?> kind, Class<?> type, PluginJarFile jar) {
        String title = PluginCatalog.title(kind, type);
        try {
            PluginCompatibility.checkMethods(type, jar);
            // A setting of a type that is not there fails here, rather than in the middle of a listing.
            SettingKey.of(type);
            return type.getConstructor().newInstance();
        } catch (InvocationTargetException | ExceptionInInitializerError e) {
            throw unloadable(title, jar, Objects.requireNonNullElse(e.getCause(), e));
        } catch (ReflectiveOperationException e) {
            throw new BadInputException(
                    title + " in " + jar.path() + " cannot be made; make it public, with a public constructor without"
                            + " arguments that gives its defaults",
                    e);
        } catch (LinkageError e) {
            throw unloadable(title, jar, e);
        }
    }

    private static BadInputException unloadable(String title, PluginJarFile jar, Throwable cause) {
        return new BadInputException(
                title + " in " + jar.path() + " cannot be loaded: " + PluginFailure.explain(cause, REMEDY), cause);
    }
}
