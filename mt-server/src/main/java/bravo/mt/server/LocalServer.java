package bravo.mt.server;

import bravo.mt.api.BadInputException;
import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import io.javalin.config.SizeUnit;
import io.javalin.util.JavalinBindException;
import java.net.URI;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.jspecify.annotations.Nullable;

/** Serves a site until it is closed or the process is told to end. */
public final class LocalServer implements AutoCloseable {
    private static final int LAST_PORT = 65_535;
    private static final int SPARE_PORTS = 20;

    /** Threads for Jetty's own use, and for quick refusals while all the others wait. */
    private static final int SPARE_THREADS = 64;

    private final ServerSettings hosting;
    private final GracefulHandler inHand = new GracefulHandler();
    private final Javalin javalin;
    private final CompletableFuture<Boolean> closed = new CompletableFuture<>();

    private LocalServer(Routes site, ServerSettings hosting, int port) {
        this.hosting = hosting;
        javalin = Javalin.create(config -> configure(config, site))
                .start(hosting.access().address().getHostAddress(), port);
    }

    /**
     * Starts on a port, or on any free one for 0. Given none, it takes the first free one from a usual port, so that a
     * page left open finds a restarted server.
     */
    public static LocalServer start(Routes site, ServerSettings hosting, @Nullable Integer port, int usual) {
        if (port == null) {
            return between(usual, usual + SPARE_PORTS, site, hosting);
        }
        if (port < 0 || port > LAST_PORT) {
            throw new BadInputException("there is no port " + port + "; give --port a number up to " + LAST_PORT);
        }
        return between(port, port, site, hosting);
    }

    public URI address() {
        return URI.create("http://" + hosting.access().hostInUrl() + ":" + javalin.port() + "/");
    }

    /** Waits until the server is closed, which SIGTERM and Ctrl+C do. */
    public void await() {
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
        closed.join();
    }

    /** Refuses new requests, lets those in hand finish, and stops. */
    @Override
    public synchronized void close() {
        if (!closed.isDone()) {
            inHand.shutdown()
                    .completeOnTimeout(null, hosting.grace().toMillis(), TimeUnit.MILLISECONDS)
                    .join();
            javalin.stop();
            closed.complete(true);
        }
    }

    private static LocalServer between(int first, int last, Routes site, ServerSettings hosting) {
        for (int port = first; ; port++) {
            try {
                return new LocalServer(site, hosting, port);
            } catch (JavalinBindException e) {
                if (port == last) {
                    String address = hosting.access().address().isLoopbackAddress()
                            ? ""
                            : ", or the address is not this machine's";
                    throw new BadInputException(
                            "port " + port + " is taken or reserved" + address
                                    + "; name another with --port, or 0 for any",
                            e);
                }
            }
        }
    }

    private void configure(JavalinConfig config, Routes site) {
        config.startup.showJavalinBanner = false;
        config.startup.startupWatcherEnabled = false;
        config.http.prefer405over404 = true;
        config.http.compressionStrategy = CompressionStrategy.NONE;
        config.http.maxRequestSize = hosting.bodyBytes();
        // An upload stays in memory, so that none is ever left on the disk.
        config.jetty.multipartConfig.maxTotalRequestSize(hosting.megabytes(), SizeUnit.MB);
        config.jetty.multipartConfig.maxInMemoryFileSize(hosting.megabytes() + 1, SizeUnit.MB);
        config.jetty.threadPool = new QueuedThreadPool(hosting.requests() + SPARE_THREADS);
        config.jetty.modifyServer(server -> {
            server.insertHandler(new BodyBuffer(hosting));
            server.insertHandler(inHand);
            server.setErrorHandler(ErrorResponses::refuseEarly);
        });
        AccessGuard guard = new AccessGuard(hosting.access());
        config.routes.before(guard::checkCaller);
        config.routes.beforeMatched(guard::checkClearance);
        new ErrorResponses(hosting).addTo(config.routes);
        config.router.handlerWrapper(ErrorResponses::catchingInternalErrors);
        Responses.files(config.routes, "web/base.css", "web/dom.js", "web/icon.svg");
        site.addTo(config.routes);
    }
}
