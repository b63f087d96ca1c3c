package bravo.mt.config.settings;

import bravo.mt.api.BadInputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A value for a dotted path of keys, from {@code --set} or a sweep. An item of a list is named by index or by type. */
public record SettingOverride(String path, YamlNode value) {
    /** Reads {@code key.path=value}, where the value is YAML. */
    public static SettingOverride parse(String text) {
        String place = "--set " + text;
        int equals = text.indexOf('=');
        if (equals < 1) {
            throw new BadInputException(place + ": expected key.path=value, such as language-model.order=3");
        }
        return new SettingOverride(
                text.substring(0, equals).strip(), YamlReader.parse(text.substring(equals + 1), line -> place));
    }

    /** The tree with each of the assignments {@code key.path=value} made in turn. */
    public static YamlNode.Mapping applyAll(List<String> assignments, YamlNode.Mapping root) {
        YamlNode.Mapping changed = root;
        for (String assignment : assignments) {
            changed = parse(assignment).applyTo(changed);
        }
        return changed;
    }

    /** The tree with this value in place. */
    public YamlNode.Mapping applyTo(YamlNode.Mapping root) {
        // The keys of a sweep and of the weights hold dots themselves.
        int limit = path.startsWith("sweep.") || path.startsWith("weights.") ? 2 : -1;
        List<String> keys = List.of(path.replaceAll("\\[(\\d+)]", ".$1").split("\\.", limit));
        if (keys.size() > YamlReader.MAX_DEPTH) {
            throw value.error("the path has more than " + YamlReader.MAX_DEPTH + " keys; check its dots");
        }
        return (YamlNode.Mapping) set(root, keys);
    }

    private YamlNode set(YamlNode node, List<String> keys) {
        if (keys.isEmpty()) {
            return value;
        }
        String key = keys.get(0);
        List<String> rest = keys.subList(1, keys.size());
        if (node instanceof YamlNode.Sequence sequence) {
            List<YamlNode> items = new ArrayList<>(sequence.items());
            int index = indexOf(key, items.stream().map(SettingOverride::typeOf).toList(), value.place());
            items.set(index, set(items.get(index), rest));
            return new YamlNode.Sequence(node.place(), items);
        }
        YamlNode.Mapping mapping = SettingsBinder.asPlugin(node);
        boolean swapsPlugin = key.equals("type") && !typeOf(value).equals(typeOf(mapping));
        YamlNode child = set(mapping.get(key).orElse(new YamlNode.Nothing(value.place())), rest);
        return (swapsPlugin ? inherit(mapping) : mapping).with(key, child);
    }

    /** Which item of a list a key means, given the items' plugin names. */
    static int indexOf(String key, List<String> names, String place) {
        int index = key.matches("\\d{1,6}") ? Integer.parseInt(key) : names.indexOf(key);
        if (index < 0 || index >= names.size()) {
            throw new BadInputException(place + ": the list has no item '" + key + "'; give a number from 0 to "
                    + (names.size() - 1) + ", or one of " + String.join(", ", names));
        }
        return index;
    }

    private static String typeOf(YamlNode node) {
        YamlNode type =
                node instanceof YamlNode.Mapping mapping ? mapping.get("type").orElse(node) : node;
        return type instanceof YamlNode.Scalar scalar ? scalar.text() : "";
    }

    /** Marks what the file says as inherited; what other flags say is still checked. */
    private static YamlNode.Mapping inherit(YamlNode.Mapping mapping) {
        Map<String, YamlNode.Entry> entries = new LinkedHashMap<>(mapping.entries());
        entries.replaceAll((key, entry) ->
                new YamlNode.Entry(entry.place(), entry.value(), !entry.place().startsWith("--")));
        return new YamlNode.Mapping(mapping.place(), entries);
    }
}
