package bravo.mt.pipeline.run;

import bravo.mt.config.settings.SettingOverride;
import bravo.mt.config.settings.YamlNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Expands an experiment's {@code sweep} into every combination of its values. */
final class Sweep {
    static final String KEY = "sweep";
    private static final int MAX_SYSTEMS = 1000;

    private Sweep() {}

    /** An experiment without a sweep, and the values that made it, by a short name of their key. */
    record Variant(Map<String, String> choices, YamlNode.Mapping root) {}

    /** The combinations, in which the last key changes fastest. A key that an assignment fixes is not swept. */
    static List<Variant> variants(YamlNode.Mapping root, List<String> assignments) {
        List<Variant> variants = List.of(new Variant(Map.of(), root.without(KEY)));
        YamlNode sweep = root.get(KEY).orElse(new YamlNode.Nothing(root.place()));
        if (sweep instanceof YamlNode.Nothing) {
            return variants;
        }
        if (!(sweep instanceof YamlNode.Mapping axes)) {
            throw sweep.error("a sweep gives a list of values for each key, as in 'language-model.order: [2, 3]'");
        }
        List<String> paths = new ArrayList<>(axes.entries().keySet());
        assignments.forEach(
                assignment -> paths.remove(SettingOverride.parse(assignment).path()));
        for (String path : paths) {
            YamlNode axis = axes.nearest(path);
            if (!(axis instanceof YamlNode.Sequence values) || values.items().isEmpty()) {
                throw axis.error("'" + path + "' needs a list of values to sweep, such as [2, 3]");
            }
            if (variants.size() * values.items().size() > MAX_SYSTEMS) {
                throw axis.error("the sweep has more than " + MAX_SYSTEMS + " systems; give fewer values");
            }
            boolean clashes = paths.stream()
                            .filter(other -> shortName(other).equals(shortName(path)))
                            .count()
                    > 1;
            String name = clashes ? path : shortName(path);
            variants = variants.stream()
                    .flatMap(variant -> values.items().stream()
                            .map(value -> choose(variant, name, new SettingOverride(path, value))))
                    .toList();
        }
        return variants;
    }

    private static Variant choose(Variant variant, String name, SettingOverride assignment) {
        Map<String, String> choices = new LinkedHashMap<>(variant.choices());
        choices.put(name, describe(assignment.value()));
        return new Variant(choices, assignment.applyTo(variant.root()));
    }

    /** The last key of a path, other than {@code type}: {@code distortion} for {@code aligner.distortion.type}. */
    private static String shortName(String path) {
        String named = path.replaceFirst("\\.type$", "");
        return named.substring(named.lastIndexOf('.') + 1);
    }

    private static String describe(YamlNode node) {
        if (node instanceof YamlNode.Mapping mapping) {
            return mapping.entries().entrySet().stream()
                    .map(entry -> (entry.getKey().equals("type") ? "" : entry.getKey() + "=")
                            + describe(entry.getValue().value()))
                    .collect(Collectors.joining(" "));
        }
        if (node instanceof YamlNode.Sequence sequence) {
            return sequence.items().isEmpty()
                    ? "none"
                    : sequence.items().stream().map(Sweep::describe).collect(Collectors.joining("+"));
        }
        return node instanceof YamlNode.Scalar scalar ? scalar.text() : "null";
    }
}
