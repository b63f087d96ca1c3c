package bravo.mt.server;

import bravo.mt.api.BadInputException;
import io.javalin.http.Context;
import io.javalin.http.UploadedFile;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The named values of a request, whether they came as JSON, as a form, as multipart or in the query. */
public final class RequestFields {
    private static final String KEY = RequestFields.class.getName();

    private final Context context;
    private final Map<String, Object> values;

    /** A file from a client. Its name is only text: it never becomes a path. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Upload(String name, byte[] bytes) {}

    private RequestFields(Context context) {
        this.context = context;
        values = RequestParser.read(context);
    }

    /** Reads a request once, however often it is asked for. */
    public static RequestFields of(Context context) {
        RequestFields fields = context.attribute(KEY);
        if (fields == null) {
            fields = new RequestFields(context);
            context.attribute(KEY, fields);
        }
        return fields;
    }

    /** Whether the sender may see the memory. If not, added pairs must not shape the answer. */
    public boolean maySeeMemory() {
        return Boolean.TRUE.equals(context.attribute(AccessGuard.SEES_MEMORY));
    }

    /** A text that must be there, though it may be empty. */
    public String text(String name) {
        return text(name, required(name));
    }

    /** A text that must be there, and not empty. */
    public String filled(String name) {
        String text = optional(name);
        if (text == null) {
            throw missing(name);
        }
        return text;
    }

    /** A text, or null if it is left out or empty. */
    public @Nullable String optional(String name) {
        Object value = values.get(name);
        return value == null || value.equals("") ? null : text(name, value);
    }

    public boolean isList(String name) {
        return values.get(name) instanceof List;
    }

    /** A list of at least one text, or a single text as a list of one. */
    public List<String> texts(String name) {
        if (required(name).equals(List.of())) {
            throw missing(name);
        }
        return required(name) instanceof List<?> items
                ? items.stream().map(item -> text(name, item)).toList()
                : List.of(filled(name));
    }

    /** A whole number within bounds, or the usual one if it is left out. */
    public int number(String name, int usual, int least, int most) {
        String text = optional(name);
        if (text == null) {
            return usual;
        }
        if (text.matches("-?[0-9]{1,10}") && Long.parseLong(text) >= least && Long.parseLong(text) <= most) {
            return Integer.parseInt(text);
        }
        throw new BadInputException("Invalid request: " + name + " must be a whole number from " + least
                + (most == Integer.MAX_VALUE ? " up" : " to " + most));
    }

    /** A file of a multipart body, with its name less any folders and control characters. */
    public Upload file(String name) throws IOException {
        UploadedFile file = context.isMultipartFormData() ? context.uploadedFile(name) : null;
        if (file == null) {
            throw missing(name);
        }
        String path = file.filename();
        String last = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
        try (InputStream in = file.content()) {
            return new Upload(last.replaceAll("[\\p{Cc}\\p{Cf}]", ""), in.readAllBytes());
        }
    }

    private Object required(String name) {
        Object value = values.get(name);
        if (value == null) {
            throw missing(name);
        }
        return value;
    }

    private static String text(String name, Object value) {
        if (value instanceof String text) {
            return text;
        }
        throw new BadInputException("Invalid request: " + name + " must be text");
    }

    private static BadInputException missing(String name) {
        return new BadInputException("Invalid request: missing " + name + " parameter");
    }
}
