package bravo.mt.server;

import bravo.mt.api.BadInputException;
import bravo.mt.config.plugin.PluginFailure;
import bravo.mt.config.settings.TreeWriter;
import io.javalin.config.RoutesConfig;
import io.javalin.http.ContentTooLargeResponse;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import io.javalin.http.ServiceUnavailableResponse;
import io.javalin.router.Endpoint;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jetty.http.HttpException;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;

/** Turns every failure into a status and {@code {"error": why}}. */
record ErrorResponses(ServerSettings serverSettings) {
    static final String BODY_CUT_SHORT = "the rest of the body did not come";

    void addTo(RoutesConfig routes) {
        routes.before(context -> {
            if (context.req().getContentLengthLong() > serverSettings.bodyBytes()) {
                throw new ContentTooLargeResponse();
            }
        });
        routes.exception(HttpResponseException.class, this::refuse);
        routes.exception(
                BadInputException.class, (e, context) -> reply(context, HttpStatus.BAD_REQUEST, e.getMessage()));
        routes.exception(Exception.class, this::fail);
    }

    /** Answers what Jetty refuses before any route sees it. */
    static boolean refuseEarly(Request request, Response response, Callback callback) {
        HttpStatus status = HttpStatus.forStatus(response.getStatus());
        String why =
                switch (status) {
                    case SERVICE_UNAVAILABLE -> "the server is stopping";
                    case URI_TOO_LONG -> "the query is too long; send the fields in the body";
                    default -> status.getMessage();
                };
        write(response, why, callback);
        return true;
    }

    /** Answers a failure outside any route. The status is already set. */
    static void write(Response response, String why, Callback callback) {
        response.getHeaders().put("Content-Type", "application/json");
        response.write(
                true,
                ByteBuffer.wrap(TreeWriter.json(Map.of("error", why)).getBytes(StandardCharsets.UTF_8)),
                callback);
    }

    /** Javalin would answer a java.lang.Error, unlike an exception, with an empty 500. */
    static Handler catchingInternalErrors(Endpoint endpoint) {
        return context -> {
            try {
                endpoint.handler.handle(context);
            } catch (InternalError e) {
                throw new IllegalStateException(e);
            }
        };
    }

    private void refuse(HttpResponseException refusal, Context context) {
        HttpStatus status = HttpStatus.forStatus(refusal.getStatus());
        if (status == HttpStatus.SERVICE_UNAVAILABLE) {
            context.header("Retry-After", "1");
        }
        boolean body =
                status == HttpStatus.CONTENT_TOO_LARGE && status.getMessage().equals(refusal.getMessage());
        reply(context, status, body ? bodyTooLarge() : refusal.getMessage());
    }

    private void fail(Exception failure, Context context) {
        Throwable root = failure;
        boolean malformed = failure instanceof HttpException;
        while (root.getCause() != null) {
            root = root.getCause();
            malformed |= root instanceof HttpException;
        }
        if (root instanceof InternalError) {
            // Java reports a read from a mapped file that was cut short in this way, and sometimes only later.
            refuse(new ServiceUnavailableResponse("a model's file was overwritten while in use; try again"), context);
        } else if (malformed && String.valueOf(root.getMessage()).matches("max (length|file size|memory).*")) {
            reply(context, HttpStatus.CONTENT_TOO_LARGE, bodyTooLarge());
        } else if (malformed) {
            reply(context, HttpStatus.BAD_REQUEST, "the body is not what its Content-Type says: " + root.getMessage());
        } else {
            // An exception's message may quote a user's text, so only the one who sent it sees that.
            StackTraceElement[] trace = root.getStackTrace();
            String place = PluginFailure.of(failure)
                    .map(blamed -> " in " + blamed.plugin() + ", at " + blamed.frame())
                    .orElse(trace.length > 0 ? " at " + trace[0] : "");
            serverSettings.log().accept("a request failed: " + root.getClass().getName() + place);
            reply(context, HttpStatus.INTERNAL_SERVER_ERROR, root.toString());
        }
    }

    String bodyTooLarge() {
        return "the body is larger than the limit of " + serverSettings.megabytes() + " MB";
    }

    private static void reply(Context context, HttpStatus status, @Nullable String why) {
        if (!context.method().equals(HandlerType.GET)) {
            // Jetty closes the connection if a body is left unread. Without this header, the client would try to reuse
            // it.
            context.header("Connection", "close");
        }
        Responses.json(context.status(status), Map.of("error", Objects.requireNonNullElse(why, status.getMessage())));
    }
}
