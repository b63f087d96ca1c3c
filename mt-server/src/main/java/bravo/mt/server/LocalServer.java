package bravo.mt.server;

import bravo.mt.api.BadInputException;
import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import io.javalin.util.JavalinBindException;
import java.net.URI;
import java.util.concurrent.CompletableFuture;

/** Serves a site on the loopback address until it is closed or the process is told to end. */
public final class LocalServer implements AutoCloseable {
    private static final String HOST = "127.0.0.1";
    private static final int LAST_PORT = 65_535;
    private static final int SPARE_PORTS = 20;
    private static final long BODY_BYTES = 1 << 20;
    private static final long STOP_MILLISECONDS = 5_000;

    private final Javalin javalin;
    private final CompletableFuture<Boolean> closed = new CompletableFuture<>();

    private LocalServer(Site site, int port) {
        javalin = Javalin.create(config -> configure(config, site)).start(HOST, port);
    }

    /** Starts on a port, or on any free one for 0. */
    public static LocalServer on(int port, Site site) {
        if (port < 0 || port > LAST_PORT) {
            throw new BadInputException("there is no port " + port + "; give --port a number up to " + LAST_PORT);
        }
        return between(port, port, site);
    }

    /** Starts on the first free port from a usual one, so that a page left open finds a restarted server. */
    public static LocalServer near(int port, Site site) {
        return between(port, port + SPARE_PORTS, site);
    }

    public URI address() {
        return URI.create("http://" + HOST + ":" + javalin.port() + "/");
    }

    /** Waits until the server is closed, which SIGTERM and Ctrl+C do. */
    public void await() {
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
        closed.join();
    }

    /** Lets the requests under way finish, and stops. */
    @Override
    public synchronized void close() {
        if (!closed.isDone()) {
            javalin.jettyServer().server().setStopTimeout(STOP_MILLISECONDS);
            javalin.stop();
            closed.complete(true);
        }
    }

    private static LocalServer between(int first, int last, Site site) {
        for (int port = first; ; port++) {
            try {
                return new LocalServer(site, port);
            } catch (JavalinBindException e) {
                if (port == last) {
                    throw new BadInputException(
                            "port " + port + " is taken or reserved; name another with --port, or 0 for any", e);
                }
            }
        }
    }

    private static void configure(JavalinConfig config, Site site) {
        config.startup.showJavalinBanner = false;
        config.startup.startupWatcherEnabled = false;
        config.http.maxRequestSize = BODY_BYTES;
        config.routes.before(Guard::check);
        config.routes.exception(
                HttpResponseException.class,
                (e, context) -> Replies.error(context, HttpStatus.forStatus(e.getStatus()), e.getMessage()));
        config.routes.exception(
                BadInputException.class,
                (e, context) -> Replies.error(context, HttpStatus.BAD_REQUEST, e.getMessage()));
        config.routes.exception(
                Exception.class,
                (e, context) -> Replies.error(context, HttpStatus.INTERNAL_SERVER_ERROR, e.toString()));
        Replies.files(config.routes, "web/base.css", "web/dom.js", "web/icon.svg");
        site.addTo(config.routes);
    }
}
