package bravo.mt.server;

import bravo.mt.api.BadInputException;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import io.javalin.http.Context;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.IllegalCharsetNameException;
import java.nio.charset.StandardCharsets;
import java.nio.charset.UnsupportedCharsetException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a request into names and values: texts, and lists of texts. */
final class RequestParser {
    private static final JsonFactory JSON = JsonFactory.builder()
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .build();

    /** Stands for a value that no field may have, such as an object. It is an error only if the field is read. */
    private static final Object OTHER = Map.of();

    private static final char UNDECODABLE = 0xfffd;

    private static final Pattern ESCAPE = Pattern.compile("%(\\p{XDigit}{2})");
    private static final Pattern STRAY_PERCENT = Pattern.compile("%(?!\\p{XDigit}{2})");

    /** A brace, after any byte-order mark and white space. */
    private static final Pattern OPENING = Pattern.compile("[\\xef\\xbb\\xbf\\xfe\\xff\\x00\\s]*\\{");

    private RequestParser() {}

    static Map<String, Object> read(Context context) {
        Map<String, Object> values = new HashMap<>();
        try {
            addForm(context.queryParamMap(), () -> isUtf8(unescaped(query(context))), values);
            if (context.isMultipartFormData()) {
                addForm(context.formParamMap(), () -> hasUtf8Fields(context), values);
            } else if (isJson(context)) {
                addJson(context.bodyAsBytes(), values);
            } else if (STRAY_PERCENT.matcher(context.body()).find()) {
                throw new BadInputException("Invalid request: the form has a % that is no escape; write it as %25");
            } else {
                addForm(context.formParamMap(), () -> isUtf8(unescaped(context.bodyAsBytes())), values);
            }
        } catch (UnsupportedCharsetException | IllegalCharsetNameException e) {
            throw new BadInputException("Invalid request: the charset in Content-Type is unknown; send UTF-8", e);
        }
        return values;
    }

    /** A body that opens with a brace is JSON whatever it is called, as {@code curl -d} calls everything a form. */
    private static boolean isJson(Context context) {
        byte[] body = context.bodyAsBytes();
        String start = new String(body, 0, Math.min(body.length, 16), StandardCharsets.ISO_8859_1);
        String type = context.contentType();
        return body.length > 0
                && ((type != null && type.contains("json"))
                        || OPENING.matcher(start).lookingAt());
    }

    /** U+FFFD in a value stands for bytes that could not be decoded, unless the form was sent as valid UTF-8. */
    private static void addForm(Map<String, List<String>> form, BooleanSupplier isUtf8, Map<String, Object> values) {
        boolean suspect =
                form.values().stream().flatMap(List::stream).anyMatch(value -> value.indexOf(UNDECODABLE) >= 0);
        if (suspect && !isUtf8.getAsBoolean()) {
            throw new BadInputException("Invalid request: the form is not UTF-8; name its charset in Content-Type");
        }
        form.forEach((name, all) -> values.put(name, all.size() == 1 ? all.get(0) : all));
    }

    private static byte[] query(Context context) {
        return Objects.requireNonNullElse(context.queryString(), "").getBytes(StandardCharsets.UTF_8);
    }

    private static byte[] unescaped(byte[] form) {
        return ESCAPE.matcher(new String(form, StandardCharsets.ISO_8859_1))
                .replaceAll(
                        escape -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))))
                .getBytes(StandardCharsets.ISO_8859_1);
    }

    private static boolean hasUtf8Fields(Context context) {
        try {
            for (Part part : context.req().getParts()) {
                try (InputStream in = part.getInputStream()) {
                    if (part.getSubmittedFileName() == null && !isUtf8(in.readAllBytes())) {
                        return false;
                    }
                }
            }
            return true;
        } catch (IOException | ServletException e) {
            throw new BadInputException("Invalid request: the multipart body cannot be read", e);
        }
    }

    private static boolean isUtf8(byte[] bytes) {
        return Arrays.equals(bytes, new String(bytes, StandardCharsets.UTF_8).getBytes(StandardCharsets.UTF_8));
    }

    private static void addJson(byte[] body, Map<String, Object> values) {
        try (JsonParser in = JSON.createParser(body)) {
            if (in.nextToken() != JsonToken.START_OBJECT) {
                throw new BadInputException("Invalid JSON: the body must be an object");
            }
            for (String name = in.nextFieldName(); name != null; name = in.nextFieldName()) {
                if (in.nextToken() != JsonToken.VALUE_NULL) {
                    values.put(name, in.isExpectedStartArrayToken() ? list(in) : single(in));
                }
            }
            if (in.nextToken() != null) {
                throw new BadInputException("Invalid JSON: something follows the object");
            }
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String place = at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
            throw new BadInputException("Invalid JSON" + place, e);
        } catch (IOException e) {
            throw new BadInputException("Invalid JSON: the body is not UTF-8", e);
        }
    }

    private static List<Object> list(JsonParser in) throws IOException {
        List<Object> items = new ArrayList<>();
        while (in.nextToken() != JsonToken.END_ARRAY) {
            items.add(single(in));
        }
        return items;
    }

    private static Object single(JsonParser in) throws IOException {
        if (in.currentToken().isStructStart() || in.hasToken(JsonToken.VALUE_NULL)) {
            in.skipChildren();
            return OTHER;
        }
        return in.getText();
    }
}
