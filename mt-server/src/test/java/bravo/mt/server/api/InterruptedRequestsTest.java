package bravo.mt.server.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.server.AccessRules;
import bravo.mt.server.LocalServer;
import bravo.mt.server.Routes;
import bravo.mt.server.ServerSettings;
import java.io.IOException;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class InterruptedRequestsTest {
    private static final String HEADERS = " HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n";

    private final AtomicInteger begun = new AtomicInteger();
    private final ServingContext service =
            ServingContext.of(new ServedModels(List.of()), new RequestLimits(100, 100, 3600, 4), 1);
    private final LocalServer server =
            LocalServer.start(AllRoutes.of(service, AccessRules.local(), site()), ServerSettings.personal(), 0, 0);

    @AfterEach
    void stop() {
        server.close();
        service.close();
    }

    @Test
    void stalledUploadsDelayNobodyAndMayStillFinish() throws IOException {
        List<Socket> stalled = new ArrayList<>();
        for (int count = 0; count < 150; count++) {
            stalled.add(send("POST /echo" + HEADERS + "Content-Length: 9\r\n\r\nhalf"));
        }
        assertThat(answer(send("GET /health" + HEADERS + "\r\n"))).endsWith("{\"status\":\"ok\"}");
        assertThat(answer(send("POST /echo" + HEADERS + "Content-Length: 2\r\n\r\nhi")))
                .endsWith("hi");
        for (Socket socket : stalled) {
            socket.getOutputStream().write(" more".getBytes(UTF_8));
            assertThat(answer(socket)).endsWith("half more");
        }
    }

    @Test
    void queuedAndRunningWorkStopsWhenItsClientLeaves() throws IOException, InterruptedException {
        Socket running = send("POST /endless" + HEADERS + "\r\n");
        await(() -> begun.get() == 1);
        Socket queued = send("POST /endless" + HEADERS + "\r\n");
        await(() -> service.queue().waiting() == 1);

        queued.close();
        await(() -> service.queue().waiting() == 0);
        assertThat(service.queue().working()).isOne();
        running.close();
        await(() -> service.queue().working() == 0);
        assertThat(begun).hasValue(1);
    }

    @Test
    void aFaultInAMappedFileIsARefusal() throws IOException {
        assertThat(answer(send("POST /fault" + HEADERS + "\r\n"))).contains(" 503 ", "overwritten");
    }

    private Routes site() {
        return routes -> {
            routes.post("/echo", context -> context.result(context.body()));
            routes.post("/fault", context -> {
                throw new InternalError("a fault occurred in an unsafe memory access");
            });
            routes.post("/endless", context -> {
                Runnable deadline = service.queue().deadline();
                service.queue().run(() -> {
                    begun.incrementAndGet();
                    while (true) {
                        deadline.run();
                        Thread.sleep(1);
                    }
                });
            });
        };
    }

    private Socket send(String text) throws IOException {
        Socket socket = new Socket(server.address().getHost(), server.address().getPort());
        socket.getOutputStream().write(text.getBytes(UTF_8));
        return socket;
    }

    private static String answer(Socket socket) throws IOException {
        try (socket) {
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }

    private static void await(BooleanSupplier condition) throws InterruptedException {
        while (!condition.getAsBoolean()) {
            Thread.sleep(5);
        }
    }
}
