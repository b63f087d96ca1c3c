package bravo.mt.server;

import bravo.mt.pipeline.settings.Trees;
import io.javalin.config.RoutesConfig;
import io.javalin.http.ContentType;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What sites answer with: JSON, and the files among this module's resources. */
public final class Replies {
    private Replies() {}

    public static void json(Context context, Object value) {
        context.contentType(ContentType.APPLICATION_JSON)
                .result(Trees.json(value).getBytes(StandardCharsets.UTF_8));
    }

    /** Serves resources under their own names. */
    public static void files(RoutesConfig routes, String... names) {
        for (String name : names) {
            routes.get("/" + name, context -> file(context, name));
        }
    }

    /** Answers with a text resource, named from this package. */
    public static void file(Context context, String name) {
        String type = ContentType.mimeTypeByExtension(name.substring(name.lastIndexOf('.') + 1));
        context.contentType(type + "; charset=utf-8")
                .result(Objects.requireNonNull(Replies.class.getResourceAsStream(name), name));
    }

    static void error(Context context, HttpStatus status, @Nullable String message) {
        json(context.status(status), Map.of("error", Objects.requireNonNullElse(message, status.getMessage())));
    }
}
