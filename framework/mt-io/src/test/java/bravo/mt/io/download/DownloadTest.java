package bravo.mt.io.download;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bravo.mt.api.Job;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DownloadTest {
    /** The sum of "abc", from FIPS 180. */
    private static final String SUM = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";

    private static final int CUT_SHORT = 0;

    @TempDir
    Path cache;

    private final Queue<Integer> answers = new ConcurrentLinkedQueue<>();
    private final List<String> requests = new CopyOnWriteArrayList<>();
    private final Map<String, String> environment = new HashMap<>();
    private HttpServer server;
    private String host;
    private long counted;

    @BeforeEach
    void start() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        server.createContext("/", this::answer);
        server.start();
        host = "http://127.0.0.1:" + server.getAddress().getPort();
        environment.put("BRAVO_CACHE", cache.toString());
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @Test
    void aFileIsFetchedOnceUnlessItsCopyIsSpoiled() throws IOException {
        Path file = fetch(SUM.toUpperCase(Locale.ROOT));
        assertThat(file).hasFileName("train.fr.gz").hasContent("abc");
        assertThat(counted).isEqualTo(3);
        assertThat(fetch(SUM)).isEqualTo(file);
        assertThat(requests).hasSize(1);
        Files.writeString(file, "spoiled");
        assertThat(fetch(SUM)).hasContent("abc");
    }

    @Test
    void failuresAreRetriedAndRedirectsFollowed() throws IOException {
        answers.addAll(List.of(503, CUT_SHORT, 302));
        assertThat(fetch(SUM)).hasContent("abc");
        assertThat(requests).hasSize(4).endsWith("/moved");
    }

    @Test
    void aWrongSumIsRefusedWithBothSumsAndNothingIsKept() {
        assertThatThrownBy(() -> fetch("0".repeat(64))).hasMessageContainingAll(SUM, "0".repeat(64));
        assertThat(cache.resolve("downloads")).isEmptyDirectory();
    }

    @Test
    void aMissingFileIsAskedForOnceAndABrokenServerFiveTimes() {
        answers.add(404);
        assertThatThrownBy(() -> fetch(SUM)).hasMessageContaining("404");
        answers.addAll(Collections.nCopies(5, 500));
        assertThatThrownBy(() -> fetch(SUM)).hasMessageContainingAll("5 tries", "500");
        assertThat(requests).hasSize(6);
        answers.addAll(Collections.nCopies(11, 302));
        assertThatThrownBy(() -> fetch(SUM)).hasMessageContaining("redirects more than 10");
    }

    @Test
    void aProxyIsUsedWithItsPasswordUnlessTheHostIsExempt() throws IOException {
        environment.put("http_proxy", host.replace("//", "//user:word@"));
        answers.add(407);
        Files.delete(fetch(SUM));
        environment.put("NO_PROXY", "127.0.0.1");
        fetch(SUM);
        assertThat(requests).containsExactly(host + "/train.fr.gz", host + "/train.fr.gz", "/train.fr.gz");
    }

    @Test
    void mistakesAreRefusedBeforeAnyRequest() {
        assertThatThrownBy(() -> fetch("abc")).hasMessageContaining("no SHA-256");
        assertThatThrownBy(() -> download().fetch(cache.toUri().toString(), SUM))
                .hasMessageContaining("no web address");
        assertThat(requests).isEmpty();
    }

    @Test
    void theCacheFollowsTheEnvironment() {
        environment.putAll(Map.of("XDG_CACHE_HOME", "/x", "HOME", "/h"));
        assertThat(download().cache()).isEqualTo(cache);
        environment.remove("BRAVO_CACHE");
        assertThat(download().cache()).isEqualTo(Path.of("/x/bravo"));
        environment.remove("XDG_CACHE_HOME");
        assertThat(download().cache()).isEqualTo(Path.of("/h/.cache/bravo"));
    }

    private Path fetch(String sum) throws IOException {
        return download().fetch(host + "/train.fr.gz", sum);
    }

    private Download download() {
        return new Download(environment, Duration.ofMillis(1), new Job() {
            @Override
            public int threads() {
                return 1;
            }

            @Override
            public Progress start(String task, long total) {
                return units -> counted += units;
            }
        });
    }

    private void answer(HttpExchange exchange) throws IOException {
        requests.add(exchange.getRequestURI().toString());
        int status = Objects.requireNonNullElse(answers.poll(), 200);
        exchange.getResponseHeaders().add("Location", "/moved");
        exchange.getResponseHeaders().add("Proxy-Authenticate", "Basic realm=\"proxy\"");
        exchange.getResponseHeaders().add("Connection", "close");
        exchange.sendResponseHeaders(status == CUT_SHORT ? 200 : status, status == CUT_SHORT ? 9 : 3);
        try (OutputStream body = exchange.getResponseBody()) {
            body.write("abc".getBytes(UTF_8));
            body.flush();
        }
    }
}
