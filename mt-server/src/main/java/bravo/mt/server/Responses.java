package bravo.mt.server;

import bravo.mt.config.settings.TreeWriter;
import io.javalin.config.RoutesConfig;
import io.javalin.http.ContentType;
import io.javalin.http.Context;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Writes responses: JSON, downloads, and the files among this module's resources. */
public final class Responses {
    private Responses() {}

    public static void json(Context context, Object value) {
        context.contentType(ContentType.APPLICATION_JSON)
                .result(TreeWriter.json(value).getBytes(StandardCharsets.UTF_8));
    }

    /** Serves resources under their own names, to anyone: a page must load before it can ask for the key. */
    public static void files(RoutesConfig routes, String... names) {
        for (String name : names) {
            routes.get("/" + name, context -> file(context, name), AccessLevel.OPEN);
        }
    }

    /** Answers with a text resource, named from this package. */
    public static void file(Context context, String name) {
        String type = ContentType.mimeTypeByExtension(name.substring(name.lastIndexOf('.') + 1));
        context.contentType(type + "; charset=utf-8")
                .result(Objects.requireNonNull(Responses.class.getResourceAsStream(name), name));
    }

    /** Answers with a file to save. Its name is encoded, so it is text in the header whatever it holds. */
    public static void attachment(Context context, String name, byte[] bytes) {
        String encoded = URLEncoder.encode(name, StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("*", "%2A");
        String ascii = name.replaceAll("[^A-Za-z0-9._ -]", "_");
        context.header("Content-Disposition", "attachment; filename=\"" + ascii + "\"; filename*=UTF-8''" + encoded)
                .contentType(ContentType.APPLICATION_OCTET_STREAM)
                .result(bytes);
    }
}
