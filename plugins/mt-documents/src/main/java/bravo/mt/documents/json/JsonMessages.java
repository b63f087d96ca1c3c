package bravo.mt.documents.json;

import bravo.mt.api.BadInputException;
import bravo.mt.api.InputFile;
import bravo.mt.api.document.Passage;
import bravo.mt.api.document.Piece;
import bravo.mt.documents.inplace.LocatedPassage;
import bravo.mt.documents.inplace.UnicodeEscapes;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The messages of a JSON file: all its string values, but for the metadata of ARB, Chrome and FormatJS. */
final class JsonMessages {
    private static final Set<String> MESSAGE_KEYS = Set.of("message", "defaultMessage");
    private static final Set<String> NOTE_KEYS = Set.of("description", "placeholders", "meaning", "id");
    private static final Pattern ESCAPED_LETTER = Pattern.compile("\\\\u(?!00[0-7])");
    private static final Pattern NOT_ASCII = Pattern.compile("\\P{ASCII}");
    private static final Pattern LONE_SURROGATE = Pattern.compile("\\p{Cs}");

    /** The characters that are written as escapes: all beyond ASCII in a file that does so. */
    private final Pattern escapedCharacters;

    private final List<LocatedPassage> strings = new ArrayList<>();

    /** The strings under a message's key in an entry of the top level. */
    private final List<LocatedPassage> entryMessages = new ArrayList<>();

    private int entries;
    private boolean hasOnlyEntryKeys = true;

    JsonMessages(InputFile file, String json) throws IOException {
        escapedCharacters =
                ESCAPED_LETTER.matcher(json).find() && !NOT_ASCII.matcher(json).find() ? NOT_ASCII : LONE_SURROGATE;
        JsonFactory factory = JsonFactory.builder()
                .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
                .build();
        try (JsonParser parser = factory.createParser(json.toCharArray())) {
            try {
                while (parser.nextToken() != null) {
                    read(parser);
                }
            } catch (JsonProcessingException e) {
                // What follows Jackson's first clause names its own classes and options.
                String cause = e.getOriginalMessage().split(": | \\((?:code|start|for|\\d)| in [A-Z_]{5}", 2)[0];
                throw BadInputException.at(
                        file,
                        parser.currentLocation().getLineNr(),
                        "this is not valid JSON (" + cause.replace("(", "").replace(")", "")
                                + "); mend it, or read the file as lines of text");
            }
        }
    }

    /** If every entry is an object with a message and notes on it, as in Chrome's files, only the messages. */
    List<LocatedPassage> passages() {
        return hasOnlyEntryKeys && entryMessages.size() == entries ? entryMessages : strings;
    }

    private void read(JsonParser parser) throws IOException {
        JsonStreamContext context = parser.getParsingContext();
        String key = Objects.requireNonNullElse(context.getCurrentName(), "");
        JsonToken token = parser.currentToken();
        int depth = context.getNestingDepth();
        if (token == JsonToken.FIELD_NAME) {
            if (key.startsWith("@") || key.equals("$schema")) {
                parser.nextToken();
                parser.skipChildren();
            } else if (depth == 2) {
                hasOnlyEntryKeys &= MESSAGE_KEYS.contains(key) || NOTE_KEYS.contains(key);
            }
        } else if (token == JsonToken.VALUE_STRING) {
            LocatedPassage string = string(parser);
            strings.add(string);
            hasOnlyEntryKeys &= depth >= 2;
            if (depth == 2 && MESSAGE_KEYS.contains(key)) {
                entryMessages.add(string);
            }
        } else if (token.isStructStart() && depth == 2) {
            entries++;
        }
    }

    private LocatedPassage string(JsonParser parser) throws IOException {
        int quote = (int) parser.currentTokenLocation().getCharOffset();
        Passage passage = new Passage(List.of(Piece.text(parser.getText())));
        return new LocatedPassage(
                passage,
                quote + 1,
                (int) parser.currentLocation().getCharOffset() - 1,
                (translation, edits) -> translation.toText(edits, this::escaped));
    }

    private String escaped(String text) {
        return escapedCharacters
                .matcher(new String(JsonStringEncoder.getInstance().quoteAsString(text)))
                .replaceAll(each -> Matcher.quoteReplacement(UnicodeEscapes.of(each.group())));
    }
}
