package bravo.mt.config.settings;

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

/** Parses YAML into {@link YamlNode}s. */
public final class YamlReader {
    static final int MAX_DEPTH = 50;

    private final YAMLParser parser;
    private final IntFunction<String> places;

    private YamlReader(YAMLParser parser, IntFunction<String> places) {
        this.parser = parser;
        this.places = places;
    }

    /** Parses the text of a file that must hold keys and values. */
    public static YamlNode.Mapping mapping(Object file, String text) {
        YamlNode root = parse(text, line -> file + ":" + line);
        if (root instanceof YamlNode.Mapping mapping) {
            return mapping;
        }
        throw root.error("expected lines of the form 'key: value', such as 'languages: {source: fr, target: en}'");
    }

    /** Parses a text, given what to call each of its lines. */
    static YamlNode parse(String text, IntFunction<String> places) {
        try (YAMLParser parser = new YAMLFactory().createParser(text)) {
            YamlReader reader = new YamlReader(parser, places);
            if (parser.nextToken() == null) {
                return new YamlNode.Nothing(places.apply(1));
            }
            YamlNode root = reader.node(0);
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

    private YamlNode node(int depth) throws IOException {
        if (depth > MAX_DEPTH) {
            throw error("the values are nested more than " + MAX_DEPTH + " deep; check the brackets");
        }
        if (parser.isCurrentAlias()) {
            throw error("aliases such as *" + parser.getText() + " are not read; write the value out");
        }
        return switch (parser.currentToken()) {
            case START_OBJECT -> entries(depth);
            case START_ARRAY -> items(depth);
            case VALUE_NULL -> new YamlNode.Nothing(place());
            default -> new YamlNode.Scalar(place(), parser.getText());
        };
    }

    private YamlNode entries(int depth) throws IOException {
        String start = place();
        Map<String, YamlNode.Entry> entries = new LinkedHashMap<>();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String key = parser.currentName();
            String place = place();
            YamlNode.Entry twin = entries.get(key);
            if (twin != null) {
                throw error("the key '" + key + "' is already given at " + twin.place() + "; remove one of the two");
            }
            parser.nextToken();
            entries.put(key, new YamlNode.Entry(place, node(depth + 1), false));
        }
        return new YamlNode.Mapping(start, entries);
    }

    private YamlNode items(int depth) throws IOException {
        String start = place();
        List<YamlNode> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(node(depth + 1));
        }
        return new YamlNode.Sequence(start, items);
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
