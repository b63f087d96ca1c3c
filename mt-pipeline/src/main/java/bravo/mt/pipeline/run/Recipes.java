package bravo.mt.pipeline.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import bravo.mt.pipeline.plan.Datasets;
import bravo.mt.pipeline.settings.Assignment;
import bravo.mt.pipeline.settings.Node;
import bravo.mt.pipeline.settings.YamlReader;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The bundled recipes, from which an experiment with the key {@code recipe} takes whatever it does not say itself. */
final class Recipes {
    static final String KEY = "recipe";
    private static final List<String> NAMES = List.of("fast", "normal", "best");

    private Recipes() {}

    /** An experiment laid over its recipe, and then changed by assignments, which may also choose the recipe. */
    static Node.Mapping expand(Node.Mapping experiment, List<String> assignments) throws IOException {
        Map<Boolean, List<String>> choosing = assignments.stream()
                .collect(Collectors.partitioningBy(
                        each -> Assignment.parse(each).path().equals(KEY)));
        Node.Mapping whole = expand(Assignment.applyAll(choosing.getOrDefault(true, List.of()), experiment));
        for (String assignment : choosing.getOrDefault(false, List.of())) {
            whole = Assignment.parse(assignment).applyTo(Switches.spelledOut(whole));
        }
        return Switches.spelledOut(whole);
    }

    private static Node.Mapping expand(Node.Mapping experiment) throws IOException {
        if (!Datasets.isGiven(experiment, KEY)) {
            return experiment.without(KEY);
        }
        if (!(experiment.nearest(KEY) instanceof Node.Scalar name) || !NAMES.contains(name.text())) {
            throw experiment.nearest(KEY).error("the recipe must be one of " + String.join(", ", NAMES));
        }
        try (InputStream in = Objects.requireNonNull(Recipes.class.getResourceAsStream(name.text() + ".yaml"))) {
            Node.Mapping recipe = YamlReader.mapping("recipe " + name.text(), new String(in.readAllBytes(), UTF_8));
            return overlay(expand(recipe), experiment.without(KEY));
        }
    }

    /** Mappings merge key by key, unless they name different plugins. Any other value replaces the one below. */
    private static Node.Mapping overlay(Node.Mapping below, Node.Mapping above) {
        if (above.get("type").isPresent() && !typeOf(above).equals(typeOf(below))) {
            return above;
        }
        Map<String, Node.Entry> entries = new LinkedHashMap<>(below.entries());
        above.entries().forEach((key, entry) -> entries.merge(key, entry, Recipes::overlay));
        return new Node.Mapping(above.place(), entries);
    }

    private static Node.Entry overlay(Node.Entry below, Node.Entry above) {
        return below.value() instanceof Node.Mapping lower && above.value() instanceof Node.Mapping upper
                ? new Node.Entry(above.place(), overlay(lower, upper), false)
                : above;
    }

    private static String typeOf(Node.Mapping plugin) {
        return plugin.nearest("type") instanceof Node.Scalar type ? type.text() : "";
    }
}
