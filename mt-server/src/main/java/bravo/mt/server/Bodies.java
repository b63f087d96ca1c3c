package bravo.mt.server;

import bravo.mt.api.BadInputException;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads a request into names and values: texts, and lists of texts. */
final class Bodies {
    private static final JsonFactory JSON = JsonFactory.builder()
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .build();

    /** Stands for a value that no field may have, such as an object. It is an error only if the field is read. */
    private static final Object OTHER = Map.of();

    private static final char UNDECODABLE = 0xfffd;

    private Bodies() {}

    static Map<String, Object> read(Context context) {
        Map<String, Object> values = new HashMap<>();
        addForm(context.queryParamMap(), values);
        if (!context.isMultipartFormData() && isJson(context)) {
            addJson(context.bodyAsBytes(), values);
        } else {
            addForm(context.formParamMap(), values);
        }
        return values;
    }

    /** A body that opens with a brace is JSON whatever it is called, as {@code curl -d} calls everything a form. */
    private static boolean isJson(Context context) {
        byte[] body = context.bodyAsBytes();
        String type = context.contentType();
        return body.length > 0 && (body[0] == '{' || (type != null && type.contains("json")));
    }

    private static void addForm(Map<String, List<String>> form, Map<String, Object> values) {
        form.forEach((name, all) -> {
            if (all.stream().anyMatch(value -> value.indexOf(UNDECODABLE) >= 0)) {
                throw new BadInputException("Invalid request: the form is not UTF-8; name its charset in Content-Type");
            }
            values.put(name, all.size() == 1 ? all.get(0) : all);
        });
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
