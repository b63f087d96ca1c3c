package bravo.mt.pipeline.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import bravo.mt.config.settings.SettingOverride;
import bravo.mt.config.settings.YamlNode;
import bravo.mt.config.settings.YamlReader;
import bravo.mt.pipeline.plan.Datasets;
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
    static YamlNode.Mapping expand(YamlNode.Mapping experiment, List<String> assignments) throws IOException {
        Map<Boolean, List<String>> choosing = assignments.stream()
                .collect(Collectors.partitioningBy(
                        each -> SettingOverride.parse(each).path().equals(KEY)));
        YamlNode.Mapping whole = expand(SettingOverride.applyAll(choosing.getOrDefault(true, List.of()), experiment));
        for (String assignment : choosing.getOrDefault(false, List.of())) {
            whole = SettingOverride.parse(assignment).applyTo(BooleanShorthands.spelledOut(whole));
        }
        return BooleanShorthands.spelledOut(whole);
    }

    private static YamlNode.Mapping expand(YamlNode.Mapping experiment) throws IOException {
        if (!Datasets.isGiven(experiment, KEY)) {
            return experiment.without(KEY);
        }
        if (!(experiment.nearest(KEY) instanceof YamlNode.Scalar name) || !NAMES.contains(name.text())) {
            throw experiment.nearest(KEY).error("the recipe must be one of " + String.join(", ", NAMES));
        }
        try (InputStream in = Objects.requireNonNull(Recipes.class.getResourceAsStream(name.text() + ".yaml"))) {
            YamlNode.Mapping recipe = YamlReader.mapping("recipe " + name.text(), new String(in.readAllBytes(), UTF_8));
            return overlay(expand(recipe), experiment.without(KEY));
        }
    }

    /** Mappings merge key by key, unless they name different plugins. Any other value replaces the one below. */
    private static YamlNode.Mapping overlay(YamlNode.Mapping below, YamlNode.Mapping above) {
        if (above.get("type").isPresent() && !typeOf(above).equals(typeOf(below))) {
            return above;
        }
        Map<String, YamlNode.Entry> entries = new LinkedHashMap<>(below.entries());
        above.entries().forEach((key, entry) -> entries.merge(key, entry, Recipes::overlay));
        return new YamlNode.Mapping(above.place(), entries);
    }

    private static YamlNode.Entry overlay(YamlNode.Entry below, YamlNode.Entry above) {
        return below.value() instanceof YamlNode.Mapping lower && above.value() instanceof YamlNode.Mapping upper
                ? new YamlNode.Entry(above.place(), overlay(lower, upper), false)
                : above;
    }

    private static String typeOf(YamlNode.Mapping plugin) {
        return plugin.nearest("type") instanceof YamlNode.Scalar type ? type.text() : "";
    }
}
