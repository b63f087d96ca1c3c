package bravo.mt.pipeline.settings;

import bravo.mt.api.BadInputException;
import bravo.mt.pipeline.plugin.Key;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A piece of YAML that knows where it was written. Every scalar is text until a setting says what it means. */
public sealed interface Node {
    /** A file and line, or a flag. */
    String place();

    /** A fault at this node. */
    default BadInputException error(String message) {
        return new BadInputException(place() + ": " + message);
    }

    /** No value: an empty one, {@code ~} or {@code null}. */
    record Nothing(String place) implements Node {}

    /** A single value. */
    record Scalar(String place, String text) implements Node {}

    /** A list of values. */
    record Sequence(String place, List<Node> items) implements Node {}

    /** Keys and their values, in the order written. */
    record Mapping(String place, Map<String, Entry> entries) implements Node {
        /** A mapping with no keys. */
        public static Mapping empty(String place) {
            return new Mapping(place, Map.of());
        }

        public Optional<Node> get(String key) {
            return Optional.ofNullable(entries.get(key)).map(Entry::value);
        }

        public Mapping with(String key, Node value) {
            Map<String, Entry> changed = new LinkedHashMap<>(entries);
            changed.put(key, new Entry(value.place(), value, false));
            return new Mapping(place, changed);
        }

        /** The entries that are keys of a record. */
        public Mapping only(Class<? extends Record> settings) {
            Map<String, Entry> kept = new LinkedHashMap<>(entries);
            kept.keySet().retainAll(Key.names(settings));
            return new Mapping(place, kept);
        }

        /** The node at a path of keys or, if the path breaks off, the last node on it. */
        public Node nearest(String... keys) {
            Node node = this;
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
                            + Names.suggest(key, keys));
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
    record Entry(String place, Node value, boolean inherited) {}
}
