package bravo.mt.server.api;

import bravo.mt.server.Site;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The description of the server, put together from those that its sites keep among the resources. */
final class OpenApi {
    private OpenApi() {}

    /** The resources, named from the module's first package, merged key by key. */
    static Map<String, Object> of(String... resources) throws IOException {
        Map<String, Object> whole = new LinkedHashMap<>();
        for (String name : resources) {
            try (JsonParser in = new JsonFactory()
                    .createParser(Objects.requireNonNull(Site.class.getResourceAsStream(name), name))) {
                in.nextToken();
                readInto(whole, in);
            }
        }
        return whole;
    }

    private static Map<String, Object> readInto(Map<String, Object> object, JsonParser in) throws IOException {
        for (String key = in.nextFieldName(); key != null; key = in.nextFieldName()) {
            in.nextToken();
            object.put(key, value(in, object.get(key)));
        }
        return object;
    }

    private static Object value(JsonParser in, @Nullable Object earlier) throws IOException {
        if (in.isExpectedStartObjectToken()) {
            Map<String, Object> object = new LinkedHashMap<>();
            if (earlier instanceof Map<?, ?> entries) {
                entries.forEach((key, each) -> object.put(key.toString(), each));
            }
            return readInto(object, in);
        }
        if (in.isExpectedStartArrayToken()) {
            List<Object> items = new ArrayList<>();
            while (in.nextToken() != JsonToken.END_ARRAY) {
                items.add(value(in, null));
            }
            return items;
        }
        if (in.currentToken().isBoolean()) {
            return in.getBooleanValue();
        }
        return in.currentToken().isNumeric() ? in.getNumberValue() : in.getText();
    }
}
