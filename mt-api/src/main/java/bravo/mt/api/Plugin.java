package bravo.mt.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names a plugin. A plugin is a public record that implements a {@link Kind} and is registered as a service of it, with
 * {@code provides} or in {@code META-INF/services}. Its components are its settings, and its public constructor without
 * arguments gives their defaults. A module that stands on Bravo's own module path, and not in a plugin folder, opens
 * the plugin's package to {@code bravo.mt.pipeline}.
 *
 * <p>A setting is an {@code int}, {@code long}, {@code double}, {@code boolean}, {@code String}, enum, {@link
 * InputFile}, another kind of plugin, a record of settings, a {@code List} of one of these, or a {@code Map} from
 * strings to one of these. YAML spells {@code maxLength} as {@code max-length} and {@code GROW_DIAG} as {@code
 * grow-diag}. A setting whose default is null is optional. The record's constructor may refuse a combination with a
 * {@link BadInputException}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Plugin {
    /**
     * What YAML calls the plugin, as in {@code type: ngram}. No other user's plugin of its kind may have the name. If a
     * built-in one has it, the name means the user's, and {@code bravo/ngram} the built-in one.
     */
    String name();

    /** One line for {@code bravo plugins}. */
    String description();
}
