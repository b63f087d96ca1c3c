package bravo.mt.server.api;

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
import java.util.HashMap;
import java.util.Map;

/** The ways in which programs call a running server. mt-cli's tests use it too. */
public class ApiClient {
    public static final String JSON = "application/json";
    public static final String FORM = "application/x-www-form-urlencoded";
    public static final String MULTIPART = "multipart/form-data; boundary=cut";

    private final URI address;
    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    /** The server's answer to one request. */
    public record Reply(HttpResponse<String> response) {
        /** The body of a call that must have succeeded. */
        public String text() {
            assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
            return response.body();
        }

        public JsonNode json() throws IOException {
            return new ObjectMapper().readTree(text());
        }

        /** The reason given for a call that must have been refused. */
        public String refusal(int status) throws IOException {
            assertThat(response.statusCode()).as(response.body()).isEqualTo(status);
            return new ObjectMapper().readTree(response.body()).get("error").asText();
        }

        public String header(String name) {
            return response.headers().firstValue(name).orElse("");
        }
    }

    protected ApiClient(URI address) {
        this.address = address;
    }

    /** A multipart body that asks for a file in English. */
    public static String upload(String name, String content) {
        String part = "--cut\r\nContent-Disposition: form-data; name=";
        return part + "source\r\n\r\nauto\r\n" + part + "target\r\n\r\nen\r\n" + part + "file; filename=\"" + name
                + "\"\r\n\r\n" + content + "\r\n--cut--\r\n";
    }

    public Reply get(String path, String... headers) {
        return send(request(path, headers));
    }

    /** Posts as JSON some fields, with French and English as the languages unless they name others. */
    public Reply post(String path, Map<String, ?> fields, String... headers) throws IOException {
        Map<String, Object> all = new HashMap<>(Map.of("source", "fr", "target", "en"));
        all.putAll(fields);
        return post(path, JSON, new ObjectMapper().writeValueAsString(all), headers);
    }

    public Reply post(String path, String type, String body, String... headers) {
        return send(
                request(path, headers).header("Content-Type", type).POST(HttpRequest.BodyPublishers.ofString(body)));
    }

    public HttpRequest.Builder request(String path, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(address.resolve(path));
        return headers.length == 0 ? request : request.headers(headers);
    }

    public Reply send(HttpRequest.Builder request) {
        return new Reply(client.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join());
    }

    /** A connection on which some text has been sent, for what {@link HttpClient} will not send. */
    public Socket begin(String text) throws IOException {
        Socket socket = new Socket(address.getHost(), address.getPort());
        socket.setSoTimeout(30_000);
        socket.getOutputStream().write(text.getBytes(UTF_8));
        return socket;
    }

    /** The whole answer to a request line and its headers. */
    public String raw(String head) throws IOException {
        try (Socket socket = begin(head + "\r\nConnection: close\r\n\r\n")) {
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }
}
