package bravo.mt.config.plugin;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Plugin;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleDescriptor.Requires;
import java.lang.module.ModuleDescriptor.Version;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;

/** Finds out before any work starts whether users' jars fit this Bravo. */
final class PluginCompatibility {
    private static final String API = "bravo.mt.api";

    private PluginCompatibility() {}

    /** Refuses a jar that is built for a newer API, or that requires a module which is not there. */
    static void check(PluginJars all) {
        for (PluginJarFile jar : all.jars()) {
            jar.module().ifPresent(module -> checkModule(jar, module, all));
            for (String service : jar.services().keySet()) {
                if (service.startsWith(API + ".") && !isKind(service)) {
                    throw new BadInputException(
                            jar.path() + " registers " + jar.services().get(service) + " as "
                                    + service + ", which is no kind of plugin in this Bravo; check the name, or "
                                    + PluginFailure.OTHER_API);
                }
            }
        }
    }

    /**
     * Throws now what a call would throw later, if a class in a plugin's package or below lacks a method of the API.
     * Later there is no frame of the plugin's on the stack to tell whose fault it is.
     */
    static void checkMethods(Class<?> plugin, PluginJarFile jar) {
        String prefix = plugin.getPackageName() + ".";
        for (String name : jar.classes()) {
            if (name.startsWith(prefix) || !name.contains(".")) {
                Optional<Method> missing = missingMethod(name, plugin.getClassLoader());
                if (missing.isPresent()) {
                    throw new AbstractMethodError(name + " lacks "
                            + missing.get().getDeclaringClass().getSimpleName() + "."
                            + missing.get().getName());
                }
            }
        }
    }

    private static Optional<Method> missingMethod(String className, ClassLoader loader) {
        try {
            Class<?> type = Class.forName(className, false, loader);
            return Modifier.isAbstract(type.getModifiers())
                    ? Optional.empty()
                    : Arrays.stream(type.getMethods())
                            .filter(method -> Modifier.isAbstract(method.getModifiers()))
                            .filter(method ->
                                    method.getDeclaringClass().getName().startsWith(API + "."))
                            .findFirst();
        } catch (ClassNotFoundException | LinkageError e) {
            // The class may never be used; if it is, the plugin's own frame is on the stack.
            return Optional.empty();
        }
    }

    private static void checkModule(PluginJarFile jar, ModuleDescriptor module, PluginJars all) {
        Optional<Requires> api = module.requires().stream()
                .filter(requires -> requires.name().equals(API))
                .findFirst();
        if (api.isEmpty()) {
            return;
        }
        Optional<Version> wanted = api.get().compiledVersion();
        Optional<Version> ours = apiVersion();
        if (wanted.isPresent() && ours.isPresent() && wanted.get().compareTo(ours.get()) > 0) {
            throw new BadInputException(jar.path() + ", with " + providers(jar) + ", is built for Bravo " + wanted.get()
                    + ", and this is " + ours.get() + "; upgrade Bravo, or build the jar against mt-api " + ours.get());
        }
        for (Requires requires : module.requires()) {
            if (!requires.modifiers().contains(Requires.Modifier.STATIC) && isMissing(requires.name(), all)) {
                throw new BadInputException(jar.path() + " requires the module " + requires.name()
                        + ", which is not there; put its jar in the plugin folder");
            }
        }
    }

    private static String providers(PluginJarFile jar) {
        return String.join(
                ", ",
                jar.services().values().stream().flatMap(Set::stream).distinct().toList());
    }

    /** On the class path nothing tells which modules there are. */
    private static boolean isMissing(String module, PluginJars all) {
        ModuleLayer layer = PluginCompatibility.class.getModule().getLayer();
        return layer != null
                && layer.findModule(module).isEmpty()
                && all.jars().stream()
                        .flatMap(jar -> jar.module().stream())
                        .noneMatch(other -> other.name().equals(module));
    }

    private static Optional<Version> apiVersion() {
        return Optional.ofNullable(Plugin.class.getModule().getDescriptor())
                .or(() -> PluginJarFile.moduleAt(PluginCatalog.originOf(Plugin.class)))
                .filter(module -> module.name().equals(API))
                .flatMap(ModuleDescriptor::version);
    }

    private static boolean isKind(String className) {
        try {
            return PluginCatalog.isKind(Class.forName(className, false, Plugin.class.getClassLoader()));
        } catch (ClassNotFoundException e) {
            return false;
        }
    }
}
