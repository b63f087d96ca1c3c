package bravo.mt.config.plugin;

import bravo.mt.api.Plugin;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** YAML comments that say which jar each of a user's plugins came from, so that a model can name one that it misses. */
public final class PluginProvenance {
    private PluginProvenance() {}

    /** A line such as {@code # the scorer 'odd' is from mine.jar} for each plugin that is not Bravo's own. */
    public static String of(Record settings) {
        SortedSet<String> lines = new TreeSet<>();
        visit(settings, settings.getClass(), lines);
        return String.join("", lines);
    }

    /** The jar that the comments in a text give for a plugin. */
    static Optional<String> jarIn(String text, Class<?> kind, String name) {
        String start = start(kind, name);
        return text.lines()
                .filter(line -> line.startsWith(start))
                .map(line -> line.substring(start.length()))
                .findFirst();
    }

    private static void visit(@Nullable Object value, Type type, SortedSet<String> lines) {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            if ((value instanceof Map<?, ?> map ? map.values() : value) instanceof Collection<?> items) {
                items.forEach(item -> visit(item, arguments[arguments.length - 1], lines));
            }
        } else if (value != null) {
            Class<?> own = value.getClass();
            if (type instanceof Class<?> kind && own.isAnnotationPresent(Plugin.class) && isUsers(kind, own)) {
                String jar = String.valueOf(PluginCatalog.originOf(own).getFileName());
                lines.add(start(kind, PluginCatalog.nameOf(value)) + jar.replaceAll("[\\p{C}\\v]", "?") + "\n");
            }
            SettingKey.of(own).forEach(key -> visit(key.valueIn(value), key.type(), lines));
        }
    }

    private static boolean isUsers(Class<?> kind, Class<?> plugin) {
        return PluginCatalog.isKind(kind)
                && !PluginProvenance.class.getClassLoader().equals(plugin.getClassLoader());
    }

    private static String start(Class<?> kind, String name) {
        return "# the " + PluginCatalog.kindName(kind) + " '" + name + "' is from ";
    }
}
