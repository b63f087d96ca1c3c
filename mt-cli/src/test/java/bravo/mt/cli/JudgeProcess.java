package bravo.mt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A running {@code bravo judge}, on the files {@code source}, {@code reference} and {@code system} of a folder. */
final class JudgeProcess implements AutoCloseable {
    final Process process;
    final URI address;
    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    JudgeProcess(Path folder, Object... flags) throws IOException {
        process = Cli.command(arguments(folder, List.of("judge", "--no-open"), flags))
                .redirectError(folder.resolve("log").toFile())
                .start();
        String line = process.inputReader(StandardCharsets.UTF_8).readLine();
        assertThat(line).as(Files.readString(folder.resolve("log"))).startsWith("http://127.0.0.1:");
        address = URI.create(line);
    }

    /** Writes a test set of numbered sentences, none of them translated exactly. */
    static void writeSet(Path folder, int sentences) throws IOException {
        for (String side : List.of("source", "reference", "system")) {
            String start = side.equals("system") ? "<script>alert(1)</script> " : side + " ";
            Files.write(
                    folder.resolve(side),
                    IntStream.rangeClosed(1, sentences).mapToObj(i -> start + i).toList());
        }
    }

    static Object[] arguments(Path folder, List<String> command, Object... flags) {
        List<Object> words = new ArrayList<>(command);
        words.addAll(List.of("--source", folder.resolve("source"), "--ref", folder.resolve("reference")));
        words.addAll(List.of("--hyp", folder.resolve("system"), "--verdicts", folder.resolve("store")));
        words.addAll(List.of(flags));
        return words.toArray();
    }

    JsonNode items() throws IOException, InterruptedException {
        return new ObjectMapper().readTree(send(request("api/items")).body()).get("items");
    }

    HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(address.resolve(path));
    }

    HttpRequest.Builder verdict(JsonNode item, String category) {
        return request("api/verdicts")
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString("id=" + item.get("id").asText() + "&category=" + category));
    }

    HttpResponse<String> send(HttpRequest.Builder request) throws IOException, InterruptedException {
        return client.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    /** Kills it, with no chance to tidy up. */
    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
