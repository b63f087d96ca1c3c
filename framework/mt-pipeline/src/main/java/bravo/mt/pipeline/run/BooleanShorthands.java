package bravo.mt.pipeline.run;

import bravo.mt.config.settings.YamlNode;
import java.util.List;
import java.util.Locale;

/** The keys that may be {@code true} or {@code false} as well as a mapping of settings. */
final class BooleanShorthands {
    private static final List<String> KEYS = List.of("clean", "tuning");

    private BooleanShorthands() {}

    /** The same experiment with an empty mapping for each that is true, and nothing for each that is false. */
    static YamlNode.Mapping spelledOut(YamlNode.Mapping experiment) {
        YamlNode.Mapping result = experiment;
        for (String key : KEYS) {
            if (experiment.nearest(key) instanceof YamlNode.Scalar word) {
                result = result.with(
                        key,
                        switch (word.text().toLowerCase(Locale.ROOT)) {
                            case "true", "yes", "on" -> YamlNode.Mapping.empty(word.place());
                            case "false", "no", "off" -> new YamlNode.Nothing(word.place());
                            default ->
                                throw word.error("'" + key + "' must be true or false, or settings in braces, not '"
                                        + word.text() + "'");
                        });
            }
        }
        return result;
    }
}
