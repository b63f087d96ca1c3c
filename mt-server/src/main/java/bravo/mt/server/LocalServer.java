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

/** An HTTP server for some {@link Routes}. It runs until it is closed or the process is told to end. */
public final class LocalServer implements AutoCloseable {
    private static final int LAST_PORT = 65_535;
    private static final int SPARE_PORTS = 20;

    /** Threads for Jetty's own use, and for quick refusals while all the others wait. */
    private static final int SPARE_THREADS = 64;

    /** The most in a request's line and headers: room for a query of 50,000 characters, at nine bytes each. */
    private static final int HEADER_BYTES = 512 << 10;

    private final ServerSettings serverSettings;
    private final GracefulHandler inHand = new GracefulHandler();
    private final Javalin javalin;
    private final CompletableFuture<Boolean> closed = new CompletableFuture<>();

    private LocalServer(Routes routes, ServerSettings serverSettings, int port) {
        this.serverSettings = serverSettings;
        javalin = Javalin.create(config -> configure(config, routes))
                .start(serverSettings.access().address().getHostAddress(), port);
    }

    /**
     * Starts on a port, or on any free one for 0. Given none, it takes the first free one from a usual port, so that a
     * page left open finds a restarted server.
     */
    public static LocalServer start(Routes routes, ServerSettings serverSettings, @Nullable Integer port, int usual) {
        if (port == null) {
            return between(usual, usual + SPARE_PORTS, routes, serverSettings);
        }
        if (port < 0 || port > LAST_PORT) {
            throw new BadInputException("there is no port " + port + "; give --port a number up to " + LAST_PORT);
        }
        return between(port, port, routes, serverSettings);
    }

    public URI address() {
        return URI.create("http://" + serverSettings.access().hostInUrl() + ":" + javalin.port() + "/");
    }

    /** Waits until the server is closed, which SIGTERM and Ctrl+C do. */
    public void await() {
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
        closed.join();
    }

    /** Refuses new requests, lets those in progress finish, and stops. */
    @Override
    public synchronized void close() {
        if (!closed.isDone()) {
            inHand.shutdown()
                    .completeOnTimeout(null, serverSettings.grace().toMillis(), TimeUnit.MILLISECONDS)
                    .join();
            javalin.stop();
            closed.complete(true);
        }
    }

    private static LocalServer between(int first, int last, Routes routes, ServerSettings serverSettings) {
        for (int port = first; ; port++) {
            try {
                return new LocalServer(routes, serverSettings, port);
            } catch (JavalinBindException e) {
                if (port == last) {
                    String address = serverSettings.access().address().isLoopbackAddress()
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

    private void configure(JavalinConfig config, Routes routes) {
        config.startup.showJavalinBanner = false;
        config.startup.startupWatcherEnabled = false;
        config.http.prefer405over404 = true;
        config.http.compressionStrategy = CompressionStrategy.NONE;
        config.http.maxRequestSize = serverSettings.bodyBytes();
        // An upload stays in memory, so that none is ever left on the disk.
        config.jetty.multipartConfig.maxTotalRequestSize(serverSettings.megabytes(), SizeUnit.MB);
        config.jetty.multipartConfig.maxInMemoryFileSize(serverSettings.megabytes() + 1, SizeUnit.MB);
        config.jetty.threadPool = new QueuedThreadPool(serverSettings.requests() + SPARE_THREADS);
        config.jetty.modifyHttpConfiguration(http -> http.setRequestHeaderSize(HEADER_BYTES));
        config.jetty.modifyServer(server -> {
            server.insertHandler(new BodyBuffer(serverSettings));
            server.insertHandler(inHand);
            server.setErrorHandler(ErrorResponses::refuseEarly);
        });
        AccessGuard guard = new AccessGuard(serverSettings.access());
        config.routes.before(guard::checkCaller);
        config.routes.beforeMatched(guard::checkAccessLevel);
        new ErrorResponses(serverSettings).addTo(config.routes);
        config.router.handlerWrapper(ErrorResponses::catchingInternalErrors);
        Responses.files(config.routes, "web/base.css", "web/dom.js", "web/icon.svg");
        routes.addTo(config.routes);
    }
}
