package bravo.mt.pipeline.run;

import bravo.mt.pipeline.settings.Node;
import java.util.List;
import java.util.Locale;

/** The keys that may be {@code true} or {@code false} as well as a mapping of settings. */
final class Switches {
    private static final List<String> KEYS = List.of("clean", "tuning");

    private Switches() {}

    /** The same experiment with an empty mapping for each that is true, and nothing for each that is false. */
    static Node.Mapping spelledOut(Node.Mapping experiment) {
        Node.Mapping result = experiment;
        for (String key : KEYS) {
            if (experiment.nearest(key) instanceof Node.Scalar word) {
                result = result.with(
                        key,
                        switch (word.text().toLowerCase(Locale.ROOT)) {
                            case "true", "yes", "on" -> Node.Mapping.empty(word.place());
                            case "false", "no", "off" -> new Node.Nothing(word.place());
                            default ->
                                throw word.error("'" + key + "' must be true or false, or settings in braces, not '"
                                        + word.text() + "'");
                        });
            }
        }
        return result;
    }
}
