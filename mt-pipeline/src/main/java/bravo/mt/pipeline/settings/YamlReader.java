package bravo.mt.pipeline.settings;

import bravo.mt.api.BadInputException;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Parses YAML into {@link Node}s. */
public final class YamlReader {
    static final int MAX_DEPTH = 50;

    private final YAMLParser parser;
    private final IntFunction<String> places;

    private YamlReader(YAMLParser parser, IntFunction<String> places) {
        this.parser = parser;
        this.places = places;
    }

    /** Parses the text of a file that must hold keys and values. */
    public static Node.Mapping mapping(Object file, String text) {
        Node root = parse(text, line -> file + ":" + line);
        if (root instanceof Node.Mapping mapping) {
            return mapping;
        }
        throw root.error("expected lines of the form 'key: value', such as 'languages: {source: fr, target: en}'");
    }

    /** Parses a text, given what to call each of its lines. */
    static Node parse(String text, IntFunction<String> places) {
        try (YAMLParser parser = new YAMLFactory().createParser(text)) {
            YamlReader reader = new YamlReader(parser, places);
            if (parser.nextToken() == null) {
                return new Node.Nothing(places.apply(1));
            }
            Node root = reader.node(0);
            if (parser.nextToken() != null && parser.currentToken() != JsonToken.VALUE_NULL) {
                throw reader.error("a second document starts here; keep one to a file");
            }
            return root;
        } catch (JsonProcessingException e) {
            throw syntaxError(e, places);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Node node(int depth) throws IOException {
        if (depth > MAX_DEPTH) {
            throw error("the values are nested more than " + MAX_DEPTH + " deep; check the brackets");
        }
        if (parser.isCurrentAlias()) {
            throw error("aliases such as *" + parser.getText() + " are not read; write the value out");
        }
        return switch (parser.currentToken()) {
            case START_OBJECT -> entries(depth);
            case START_ARRAY -> items(depth);
            case VALUE_NULL -> new Node.Nothing(place());
            default -> new Node.Scalar(place(), parser.getText());
        };
    }

    private Node entries(int depth) throws IOException {
        String start = place();
        Map<String, Node.Entry> entries = new LinkedHashMap<>();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String key = parser.currentName();
            String place = place();
            Node.Entry twin = entries.get(key);
            if (twin != null) {
                throw error("the key '" + key + "' is already given at " + twin.place() + "; remove one of the two");
            }
            parser.nextToken();
            entries.put(key, new Node.Entry(place, node(depth + 1), false));
        }
        return new Node.Mapping(start, entries);
    }

    private Node items(int depth) throws IOException {
        String start = place();
        List<Node> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(node(depth + 1));
        }
        return new Node.Sequence(start, items);
    }

    private String place() {
        return places.apply(parser.currentTokenLocation().getLineNr());
    }

    private BadInputException error(String message) {
        return new BadInputException(place() + ": " + message);
    }

    private static BadInputException syntaxError(JsonProcessingException e, IntFunction<String> places) {
        int line = e.getLocation() == null ? 1 : e.getLocation().getLineNr();
        String problem = e.getOriginalMessage().lines().findFirst().orElse("");
        if (e.getCause() instanceof MarkedYAMLException marked) {
            line = marked.getProblemMark().getLine() + 1;
            problem = marked.getProblem();
        }
        String message = problem.contains("(TAB)")
                ? "YAML does not allow a tab here; use spaces"
                : "this is not YAML (" + problem + "); check the indentation, colons, quotes and brackets";
        return new BadInputException(places.apply(line) + ": " + message, e);
    }
}
