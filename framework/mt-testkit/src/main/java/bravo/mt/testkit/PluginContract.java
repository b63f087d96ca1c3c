package bravo.mt.testkit;

import static bravo.mt.testkit.Checks.require;

import bravo.mt.api.Kind;
import bravo.mt.api.Plugin;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The rules of {@link Plugin}, which every contract includes. Each {@link Kind} has a contract that adds the promises
 * of its interface. Extend that one, and JUnit runs its checks on your plugin:
 *
 * <pre>{@code
 * class NearTest extends DistortionContract {
 *     protected Distortion plugin() {
 *         return new Near();
 *     }
 * }
 * }</pre>
 *
 * <p>The checks bring their own data, which is small and seeded. They are no part of the API: a later version may
 * rename them, and add more for what the interfaces promise. A check that does not apply to a plugin is skipped.
 *
 * @param <P> the kind of plugin
 */
public abstract class PluginContract<P> {
    @TempDir
    @SuppressWarnings("NullAway.Init") // JUnit sets it before each check.
    Path scratch;

    private final Class<P> kind;

    PluginContract(Class<P> kind) {
        this.kind = kind;
    }

    /**
     * The plugin, with the settings to test. It is asked for many times, and its settings are the same each time.
     * Choose settings that are quick on some thousands of short sentences, and write a test class for each choice that
     * runs other code.
     */
    protected abstract P plugin();

    @Test
    void isAPublicRecordWithANameAndADescription() {
        Class<?> type = plugin().getClass();
        require(
                type.isRecord() && Modifier.isPublic(type.getModifiers()),
                "declare %s as a public record, whose components are its settings",
                type.getName());
        Plugin label = Checks.present(type.getAnnotation(Plugin.class), "annotate " + type.getName() + " with @Plugin");
        require(
                label.name().matches("\\S+"),
                "the name '%s' is empty or holds white space; choose one such as my-model",
                label.name());
        require(Checks.isOneLine(label.description()), "give @Plugin a description of one line");
    }

    @Test
    void hasDescribedSettingsWithDefaultsInRange() {
        SettingRules.check(SettingRules.defaultsOf(plugin().getClass()));
    }

    @Test
    void isRegisteredUnderANameOfItsOwn() {
        Class<?> type = plugin().getClass();
        PluginContract.class.getModule().addUses(kind);
        List<Class<?>> registered = ServiceLoader.load(kind, type.getClassLoader()).stream()
                .<Class<?>>map(ServiceLoader.Provider::type)
                .toList();
        require(
                registered.contains(type),
                "ServiceLoader does not find %1$s; list it in META-INF/services/%2$s and, in a module, "
                        + "declare 'provides %2$s with %1$s'",
                type.getName(),
                kind.getName());
        for (Class<?> other : registered) {
            require(
                    other == type || !nameOf(other).equals(nameOf(type)) || isBuiltIn(other) != isBuiltIn(type),
                    "%s is also named '%s'; rename one of the two",
                    other.getName(),
                    nameOf(type));
        }
    }

    /** A new, empty folder that lasts until the end of the check. */
    final Path newFolder() throws IOException {
        return Files.createTempDirectory(scratch, "folder");
    }

    /** A user's plugin may have the name of a built-in one. */
    private static boolean isBuiltIn(Class<?> type) {
        return type.getName().startsWith("bravo.mt.");
    }

    private static String nameOf(Class<?> type) {
        Plugin label = type.getAnnotation(Plugin.class);
        return label == null ? type.getName() : label.name();
    }
}
