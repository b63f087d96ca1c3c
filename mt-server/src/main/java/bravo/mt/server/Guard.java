package bravo.mt.server;

import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import java.util.regex.Pattern;

/** Keeps the other pages in a user's browser from reading, posting to or framing ours. */
final class Guard {
    /** Any other name may be a stranger's that resolves to this machine. Any port will do, for the sake of tunnels. */
    private static final Pattern LOOPBACK = Pattern.compile("(?i)(127\\.0\\.0\\.1|localhost|\\[::1])(:\\d+)?");

    private Guard() {}

    static void check(Context context) {
        context.header(
                        "Content-Security-Policy",
                        "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'")
                .header("Cross-Origin-Resource-Policy", "same-origin")
                .header("X-Content-Type-Options", "nosniff")
                .header("Referrer-Policy", "same-origin")
                .header("Cache-Control", "no-store");
        String host = context.header("Host");
        if (host == null || !LOOPBACK.matcher(host).matches()) {
            throw new ForbiddenResponse("this server answers only to 127.0.0.1 and localhost");
        }
        // A browser names the origin of every post, so a request with none is a read or a program's.
        String origin = context.header("Origin");
        if (origin != null && !origin.equalsIgnoreCase("http://" + host)) {
            throw new ForbiddenResponse("a page from another origin may not call this server");
        }
    }
}
