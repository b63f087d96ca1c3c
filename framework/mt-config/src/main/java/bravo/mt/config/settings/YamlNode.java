package bravo.mt.config.settings;

import bravo.mt.api.BadInputException;
import bravo.mt.config.plugin.SettingKey;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A piece of YAML that knows where it was written. Every scalar is text until a setting says what it means. */
public sealed interface YamlNode {
    /** A file and line, or a flag. */
    String place();

    /** A fault at this node. */
    default BadInputException error(String message) {
        return new BadInputException(place() + ": " + message);
    }

    /** No value: an empty one, {@code ~} or {@code null}. */
    record Nothing(String place) implements YamlNode {}

    /** A single value. */
    record Scalar(String place, String text) implements YamlNode {}

    /** A list of values. */
    record Sequence(String place, List<YamlNode> items) implements YamlNode {}

    /** Keys and their values, in the order written. */
    record Mapping(String place, Map<String, Entry> entries) implements YamlNode {
        /** A mapping with no keys. */
        public static Mapping empty(String place) {
            return new Mapping(place, Map.of());
        }

        public Optional<YamlNode> get(String key) {
            return Optional.ofNullable(entries.get(key)).map(Entry::value);
        }

        public Mapping with(String key, YamlNode value) {
            Map<String, Entry> changed = new LinkedHashMap<>(entries);
            changed.put(key, new Entry(value.place(), value, false));
            return new Mapping(place, changed);
        }

        /** The entries that are keys of a record. */
        public Mapping only(Class<? extends Record> settings) {
            Map<String, Entry> kept = new LinkedHashMap<>(entries);
            kept.keySet().retainAll(SettingKey.names(settings));
            return new Mapping(place, kept);
        }

        /** The node at a path of keys or, if the path breaks off, the last node on it. */
        public YamlNode nearest(String... keys) {
            YamlNode node = this;
            for (String key : keys) {
                node = node instanceof Mapping mapping ? mapping.get(key).orElse(node) : node;
            }
            return node;
        }

        /** Refuses any key but these. */
        public void allow(List<String> keys, String where) {
            entries.forEach((key, entry) -> {
                if (!keys.contains(key) && !entry.inherited()) {
                    throw new BadInputException(entry.place() + ": there is no key '" + key + "' " + where + "; "
                            + NameSuggestions.suggest(key, keys));
                }
            });
        }

        public Mapping without(String key) {
            Map<String, Entry> changed = new LinkedHashMap<>(entries);
            changed.remove(key);
            return new Mapping(place, changed);
        }
    }

    /**
     * A value in a mapping.
     *
     * @param place where its key stands
     * @param inherited whether it was written for a plugin that an override has since swapped for another, which need
     *     not have the key
     */
    record Entry(String place, YamlNode value, boolean inherited) {}
}
