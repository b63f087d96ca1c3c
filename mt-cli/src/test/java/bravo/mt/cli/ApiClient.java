package bravo.mt.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** A running {@code bravo serve}, and the ways in which programs call it. */
final class ApiClient implements AutoCloseable {
    static final String JSON = "application/json";
    static final String FORM = "application/x-www-form-urlencoded";
    static final String MULTIPART = "multipart/form-data; boundary=cut";

    final Process process;
    final URI address;
    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    record Reply(HttpResponse<String> response) {
        /** The body of a call that must have succeeded. */
        String text() {
            assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
            return response.body();
        }

        JsonNode json() throws IOException {
            return new ObjectMapper().readTree(text());
        }

        /** The reason given for a call that must have been refused. */
        String refusal(int status) throws IOException {
            assertThat(response.statusCode()).as(response.body()).isEqualTo(status);
            return new ObjectMapper().readTree(response.body()).get("error").asText();
        }

        String header(String name) {
            return response.headers().firstValue(name).orElse("");
        }
    }

    ApiClient(Path log, Object... flags) throws IOException {
        process = Cli.command(Stream.concat(Stream.of("serve", "--port", 0), Stream.of(flags))
                        .toArray())
                .redirectError(log.toFile())
                .start();
        String line = process.inputReader(UTF_8).readLine();
        assertThat(line).as(Files.readString(log)).startsWith("http://127.0.0.1:");
        address = URI.create(line);
    }

    /** A multipart body that asks for a file in English. */
    static String upload(String name, String content) {
        String part = "--cut\r\nContent-Disposition: form-data; name=";
        return part + "source\r\n\r\nauto\r\n" + part + "target\r\n\r\nen\r\n" + part + "file; filename=\"" + name
                + "\"\r\n\r\n" + content + "\r\n--cut--\r\n";
    }

    Reply get(String path, String... headers) {
        return send(request(path, headers));
    }

    /** Posts as JSON some fields, with French and English as the languages unless they name others. */
    Reply post(String path, Map<String, ?> fields, String... headers) throws IOException {
        Map<String, Object> all = new HashMap<>(Map.of("source", "fr", "target", "en"));
        all.putAll(fields);
        return post(path, JSON, new ObjectMapper().writeValueAsString(all), headers);
    }

    Reply post(String path, String type, String body, String... headers) {
        return send(
                request(path, headers).header("Content-Type", type).POST(HttpRequest.BodyPublishers.ofString(body)));
    }

    HttpRequest.Builder request(String path, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(address.resolve(path));
        return headers.length == 0 ? request : request.headers(headers);
    }

    Reply send(HttpRequest.Builder request) {
        return new Reply(client.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join());
    }

    /** A connection on which some text has been sent, for what {@link HttpClient} will not send. */
    Socket begin(String text) throws IOException {
        Socket socket = new Socket(address.getHost(), address.getPort());
        socket.setSoTimeout(30_000);
        socket.getOutputStream().write(text.getBytes(UTF_8));
        return socket;
    }

    /** The whole answer to a request line and its headers. */
    String raw(String head) throws IOException {
        try (Socket socket = begin(head + "\r\nConnection: close\r\n\r\n")) {
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
