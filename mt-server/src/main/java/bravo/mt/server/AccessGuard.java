package bravo.mt.server;

import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import io.javalin.http.UnauthorizedResponse;
import io.javalin.security.RouteRole;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks each request against the {@link AccessRules}. */
record AccessGuard(AccessRules access) {
    /** The attribute of a request whose sender may see the memory, and so the effects of added pairs. */
    static final String SEES_MEMORY = AccessGuard.class.getName();

    /**
     * Keeps other web sites that are open in the user's browser from reading our pages, posting to them or framing
     * them.
     */
    void checkCaller(Context context) {
        context.header(
                        "Content-Security-Policy",
                        "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'")
                .header("Cross-Origin-Resource-Policy", "same-origin")
                .header("X-Content-Type-Options", "nosniff")
                .header("Referrer-Policy", "same-origin")
                .header("Cache-Control", "no-store");
        String host = context.header("Host");
        if (host == null || !access.answersTo(host)) {
            throw new ForbiddenResponse("this server does not answer to that name; call it by its address,"
                    + " or give 'bravo serve' the name with --allow-host");
        }
        // A browser sends an Origin header with every POST, so a request without one is either a GET or comes from a
        // program.
        String origin = context.header("Origin");
        if (origin == null || origin.equalsIgnoreCase("http://" + host) || origin.equalsIgnoreCase("https://" + host)) {
            return;
        }
        if (!access.allows(origin)) {
            throw new ForbiddenResponse(
                    "a page from another origin may not call this server, unless --allow-origin names it");
        }
        context.header("Access-Control-Allow-Origin", origin).header("Vary", "Origin");
        if (context.method().equals(HandlerType.OPTIONS)) {
            context.header("Access-Control-Allow-Methods", "GET, POST")
                    .header("Access-Control-Allow-Headers", "Authorization, Content-Type")
                    .header("Access-Control-Max-Age", "600")
                    .status(HttpStatus.NO_CONTENT)
                    .skipRemainingHandlers();
        }
    }

    /** Requires the API key wherever the route's access level does not admit the public. */
    void checkAccessLevel(Context context) {
        Set<RouteRole> roles = context.routeRoles();
        if (access.admits(roles)) {
            boolean sees =
                    access.admits(Set.of(AccessLevel.MEMORY)) || (roles.contains(AccessLevel.READ) && hasKey(context));
            context.attribute(SEES_MEMORY, sees);
            return;
        }
        if (!access.hasKey() && roles.contains(AccessLevel.MEMORY)) {
            throw new ForbiddenResponse("this server keeps its memory private; 'bravo serve --public-memory' opens it");
        }
        if (!access.hasKey()) {
            throw new ForbiddenResponse("this server is public and read-only; /openapi.json describes its calls");
        }
        if (hasKey(context)) {
            context.attribute(SEES_MEMORY, true);
            return;
        }
        if (keyIn(RequestFields.of(context)) != null) {
            throw new ForbiddenResponse("Invalid API key");
        }
        // The challenge lets a browser, or a client that waits for one, give the key as a password.
        context.header("WWW-Authenticate", "Basic realm=\"Bravo\", charset=\"UTF-8\"");
        throw new UnauthorizedResponse("this call needs the API key: as api_key, as a bearer token or as a password");
    }

    /** A proxy may add an Authorization header of its own, so a wrong one does not hide a key in the fields. */
    private boolean hasKey(Context context) {
        String header = context.header("Authorization");
        return access.hasKey() && ((header != null && isKey(keyIn(header))) || isKey(keyIn(RequestFields.of(context))));
    }

    private boolean isKey(@Nullable String given) {
        return given != null && access.isKey(given);
    }

    /** The client {@code libretranslate} on npm spells the field {@code apiKey}. */
    private static @Nullable String keyIn(RequestFields fields) {
        String key = fields.optional("api_key");
        return key != null ? key : fields.optional("apiKey");
    }

    private static @Nullable String keyIn(String authorization) {
        int space = authorization.indexOf(' ');
        String token = authorization.substring(space + 1).strip();
        if (!authorization.regionMatches(true, 0, "Basic ", 0, "Basic ".length())) {
            return token;
        }
        try {
            String userAndPassword = new String(Base64.getDecoder().decode(token), StandardCharsets.UTF_8);
            return userAndPassword.substring(userAndPassword.indexOf(':') + 1);
        } catch (IllegalArgumentException e) {
            return null;
        }
    }
}
