package bravo.mt.config.plugin;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Plugin;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A failure in a user's plugin, found from the frames of its stack.
 *
 * @param plugin as in {@code the scorer 'length' in /plugins/mine.jar}
 * @param frame the last place in the plugin's own code
 */
public record PluginFailure(String plugin, StackTraceElement frame, Throwable cause) {
    static final String OTHER_API = "build the jar against this Bravo's mt-api, or upgrade Bravo";

    /** The plugin that was at work when a failure, or one of its causes, was thrown. */
    public static Optional<PluginFailure> of(Throwable failure) {
        List<Throwable> deepestFirst = new ArrayList<>();
        for (Throwable each = failure; each != null && !deepestFirst.contains(each); each = each.getCause()) {
            deepestFirst.add(0, each);
        }
        for (Throwable cause : deepestFirst) {
            List<StackTraceElement> frames = Arrays.stream(cause.getStackTrace())
                    .filter(PluginJars::holds)
                    .toList();
            // The loader's own ClassNotFoundException says less than the linkage error that it causes.
            if (!frames.isEmpty() && !(cause instanceof ClassNotFoundException && deepestFirst.size() > 1)) {
                return Optional.of(blame(frames, cause));
            }
        }
        return Optional.empty();
    }

    /** One line with the plugin, its jar, the place, the cause and the remedy. */
    public String message() {
        String line = frame.getLineNumber() > 0 ? " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")" : "";
        return plugin + " failed at " + frame.getClassName() + "." + frame.getMethodName() + line + ": "
                + explain(cause, "mend the plugin or leave it out; --debug shows the stack");
    }

    /** The cause and its remedy, which is the one given unless the jar does not fit Bravo, Java or its libraries. */
    static String explain(Throwable cause, String remedy) {
        String detail = String.valueOf(cause.getMessage());
        if (cause instanceof UnsupportedClassVersionError) {
            return "it is built for a newer Java; " + newerJava();
        }
        if (cause instanceof NoClassDefFoundError && detail.matches("\\S+")) {
            String missing = detail.replace('/', '.');
            return missing.startsWith("bravo.mt.")
                    ? "it needs " + missing + ", which this Bravo lacks; " + OTHER_API
                    : "it needs the class " + missing + "; put the jar that has it in the plugin folder";
        }
        String what = cause.getClass().getSimpleName() + (cause.getMessage() == null ? "" : ": " + detail);
        if (cause instanceof IncompatibleClassChangeError) {
            return detail.contains("bravo.mt.") || cause instanceof AbstractMethodError
                    ? "it is built for another version of Bravo (" + what + "); " + OTHER_API
                    : "it is built for another version of Bravo or of a library (" + what
                            + "); build the jar against the versions that it runs with";
        }
        return what + "; " + remedy;
    }

    static String newerJava() {
        int java = Runtime.version().feature();
        return "run Bravo on a newer Java than " + java + ", or build the jar with --release " + java;
    }

    /** The innermost frame of a jar that has plugins is the place; frames above it are in that jar's libraries. */
    private static PluginFailure blame(List<StackTraceElement> frames, Throwable cause) {
        StackTraceElement top = frames.get(0);
        try {
            PluginJars jars = PluginJars.behind(top);
            for (StackTraceElement frame : frames) {
                Optional<PluginJarFile> jar = jars.holderOf(frame.getClassName());
                List<Named> plugins = jar.map(each -> pluginsIn(each, jars)).orElse(List.of());
                if (!plugins.isEmpty()) {
                    return new PluginFailure(
                            choose(plugins, frames) + " in " + jar.get().path(), frame, cause);
                }
            }
            String place = jars.holderOf(top.getClassName())
                    .map(jar -> " in " + jar.path())
                    .orElse("");
            return new PluginFailure("a plugin's code" + place, top, cause);
        } catch (IOException | BadInputException e) {
            // The jars have changed since they were loaded.
            return new PluginFailure("one of the " + top.getClassLoaderName(), top, cause);
        }
    }

    private record Named(String className, String title) {}

    /** The plugin whose class, or a class nested in it, is on the stack; or else all that the jar has. */
    private static String choose(List<Named> plugins, List<StackTraceElement> frames) {
        return frames.stream()
                .flatMap(frame -> plugins.stream()
                        .filter(plugin -> (frame.getClassName() + "$").startsWith(plugin.className + "$")))
                .map(Named::title)
                .findFirst()
                .orElse(String.join(" or ", plugins.stream().map(Named::title).toList()));
    }

    private static List<Named> pluginsIn(PluginJarFile jar, PluginJars jars) {
        List<Named> plugins = new ArrayList<>();
        jar.services()
                .forEach((service, providers) -> providers.forEach(
                        provider -> named(service, provider, jars.loader()).ifPresent(plugins::add)));
        return plugins;
    }

    private static Optional<Named> named(String service, String provider, ClassLoader loader) {
        try {
            Class<?> kind = Class.forName(service, false, loader);
            Class<?> type = Class.forName(provider, false, loader);
            return PluginCatalog.isKind(kind) && type.isAnnotationPresent(Plugin.class)
                    ? Optional.of(new Named(provider, PluginCatalog.title(kind, type)))
                    : Optional.empty();
        } catch (ClassNotFoundException | LinkageError e) {
            // What cannot be loaded was not at work.
            return Optional.empty();
        }
    }
}
