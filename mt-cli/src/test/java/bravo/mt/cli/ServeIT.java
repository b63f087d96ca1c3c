package bravo.mt.cli;

import static bravo.mt.server.api.ApiClient.FORM;
import static bravo.mt.server.api.ApiClient.JSON;
import static bravo.mt.server.api.ApiClient.MULTIPART;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.server.api.ApiClient;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ServeIT {
    private static final String PAGE = "http://localhost:3000";

    private Path folder;
    private Path model;
    private ServeProcess server;
    private List<String> french;
    private List<String> english;

    @BeforeAll
    void serveBothDirections(@TempDir Path temporary) throws IOException {
        folder = temporary;
        model = folder.resolve("forth");
        Path experiment = TinyExperiment.in(folder);
        Cli.bravo("run", experiment, "--out", model).text();
        Cli.bravo("run", experiment, "--out", folder.resolve("back"), "--set", "languages={source: en, target: fr}")
                .text();
        french = Files.readAllLines(folder.resolve("test.fr"));
        english = Cli.bravo("translate", "--model", model, folder.resolve("test.fr"))
                .lines();
        server = serve("--model", folder.resolve("back"), "--max-body", 1, "--allow-origin", PAGE);
    }

    @AfterAll
    void stop() {
        server.close();
    }

    @Test
    void everyKindOfBodyGivesWhatTheCommandLineGives() throws IOException {
        assertThat(server.post("translate", Map.of("q", french)).json().get("translatedText"))
                .map(JsonNode::asText)
                .isEqualTo(english);
        String form = "source=fr-CA&target=EN&api_key=&q=" + URLEncoder.encode(french.get(0), UTF_8);
        assertThat(translated(server.post("translate", FORM, form))).isEqualTo(english.get(0));
        assertThat(translated(server.post("translate?" + form, FORM, ""))).isEqualTo(english.get(0));
        String parts = ApiClient.upload("", french.get(0)).replace("file; filename=\"\"", "q");
        assertThat(translated(server.post("translate", MULTIPART, parts))).isEqualTo(english.get(0));
        assertThat(translated(server.post("translate", Map.of("q", french.get(0) + "\r\n\n" + french.get(1) + "\n"))))
                .isEqualTo(english.get(0) + "\r\n\n" + english.get(1) + "\n");
    }

    @Test
    void theLanguageIsDetectedAndAlternativesDiffer() throws IOException {
        JsonNode reply = server.post(
                        "translate", Map.of("q", List.of(french.get(9)), "source", "auto", "alternatives", 2))
                .json();
        assertThat(reply.at("/detectedLanguage/0/language").asText()).isEqualTo("fr");
        assertThat(reply.at("/alternatives/0")).hasSize(2).doesNotContain(reply.at("/translatedText/0"));
        assertThat(server.post("detect", Map.of("q", "Where is the house?"))
                        .json()
                        .at("/0/language")
                        .asText())
                .isEqualTo("en");
        assertThat(server.post("detect", Map.of("q", "日本語"))
                        .json()
                        .at("/0/confidence")
                        .asDouble(-1))
                .isZero();
        assertThat(server.get("languages").text())
                .isEqualTo("[{\"code\":\"fr\",\"name\":\"French\",\"targets\":[\"en\"]},"
                        + "{\"code\":\"en\",\"name\":\"English\",\"targets\":[\"fr\"]}]");
    }

    @Test
    void htmlAndFilesKeepTheirTagsAndANameIsOnlyText() throws IOException {
        String html = "<p id=\"a\">" + french.get(0) + "</p>";
        String expected = "<p id=\"a\">" + english.get(0) + "</p>";
        assertThat(translated(server.post("translate", Map.of("q", html, "format", "html"))))
                .isEqualTo(expected);
        JsonNode reply = server.post("translate_file", MULTIPART, ApiClient.upload("../../é; x.html", html))
                .json();
        ApiClient.Reply file = server.get(reply.get("translatedFileUrl").asText());
        assertThat(file.text()).isEqualTo(expected);
        assertThat(file.header("Content-Disposition"))
                .isEqualTo("attachment; filename=\"__ x.html\"; filename*=UTF-8''%C3%A9%3B%20x.html");
        assertThat(server.get("download_file/model.yaml").refusal(404)).contains("no such file");
        assertThat(server.post("translate_file", MULTIPART, ApiClient.upload("a.exe", "x"))
                        .refusal(400))
                .contains(".txt");
    }

    @Test
    void anExplanationIsOfTheSameTranslation() throws IOException {
        JsonNode best =
                server.post("explain", Map.of("q", french.get(9))).json().at("/translations/0");
        assertThat(best.get("text").asText()).isEqualTo(english.get(9));
        assertThat(best.get("parts")).isNotEmpty();
    }

    @Test
    void eachLimitIsNamedInItsRefusal() throws IOException {
        assertThat(server.post("translate", Map.of("q", "a ".repeat(201))).refusal(413))
                .contains("201 words");
        assertThat(server.post("translate", Map.of("q", "a\n".repeat(25_001))).refusal(413))
                .contains("50000");
        assertThat(server.post("translate_file", MULTIPART, ApiClient.upload("a.txt", "a ".repeat(201)))
                        .refusal(413))
                .contains("201 words");
        assertThat(server.raw("POST /translate HTTP/1.1\r\nHost: localhost\r\nContent-Length: 2000000"))
                .contains(" 413 ", "limit of 1 MB");
        for (String type : List.of(JSON, MULTIPART)) {
            HttpRequest.BodyPublisher chunked = HttpRequest.BodyPublishers.fromPublisher(
                    HttpRequest.BodyPublishers.ofString(ApiClient.upload("a.txt", "a".repeat(1 << 20))));
            assertThat(server.send(server.request("translate_file", "Content-Type", type)
                                    .POST(chunked))
                            .refusal(413))
                    .contains("limit of 1 MB");
        }
    }

    @Test
    void onlyTheOriginsThatAreNamedMayCall() throws IOException {
        Map<String, String> pair = Map.of("q", "a", "s", "b");
        assertThat(server.post("suggest", pair, "Origin", "http://localhost:3001")
                        .refusal(403))
                .contains("origin");
        assertThat(server.raw("GET /languages HTTP/1.1\r\nHost: other.example")).contains(" 403 ", "--allow-host");
        assertThat(server.post("translate", pair, "Origin", PAGE).header("Access-Control-Allow-Origin"))
                .isEqualTo(PAGE);
        assertThat(server.raw("OPTIONS /translate HTTP/1.1\r\nHost: localhost\r\nOrigin: " + PAGE))
                .contains(" 204 ", "Access-Control-Allow-Headers");
    }

    @Test
    void aKeyIsNeededForAllButTheOpenRoutes() throws IOException {
        try (ServeProcess keyed = new ServeProcess(folder.resolve("keyed"), "--model", model, "--api-key", "sésame")) {
            assertThat(keyed.post("translate", Map.of("q", "a")).refusal(401)).contains("api_key");
            assertThat(keyed.post("translate", Map.of("q", "a", "api_key", "x")).refusal(403))
                    .isEqualTo("Invalid API key");
            assertThat(keyed.get("metrics", "Authorization", "Bearer x").header("WWW-Authenticate"))
                    .startsWith("Basic");
            keyed.post("translate", Map.of("q", "a", "api_key", "sésame")).text();
            keyed.get(
                            "metrics",
                            "Authorization",
                            "Basic " + Base64.getEncoder().encodeToString("me:sésame".getBytes(UTF_8)))
                    .text();
            keyed.get("languages").text();
        }
        assertThat(Cli.bravo("serve", "--model", model, "--host", "0.0.0.0").refusal())
                .contains("--api-key");
    }

    @Test
    void aPublicServerChangesNothingAndSigtermFinishesWhatIsInHand() throws IOException {
        String body = "source=fr&target=en&q=" + URLEncoder.encode(french.get(0), UTF_8);
        try (ServeProcess open = new ServeProcess(folder.resolve("public"), "--model", model, "--public-read-only");
                Socket inHand = open.begin("POST /translate HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n"
                        + "Expect: 100-continue\r\nContent-Length: " + body.length() + "\r\n\r\n")) {
            for (String path : List.of("suggest", "memory/add")) {
                assertThat(open.post(path, Map.of("q", "a", "s", "b")).refusal(403))
                        .contains("read-only");
            }
            for (String path : List.of("memory/search", "explain", "workbench/reference")) {
                assertThat(open.post(path, Map.of("q", "chat")).refusal(403)).contains("--public-memory");
            }
            BufferedReader answer = new BufferedReader(new InputStreamReader(inHand.getInputStream(), UTF_8));
            assertThat(answer.readLine()).contains("100");
            open.process.toHandle().destroy();
            ApiClient.Reply health;
            do {
                health = open.get("health");
            } while (health.response().statusCode() == 200);
            assertThat(health.refusal(503)).contains("stopping");
            inHand.getOutputStream().write(body.getBytes(UTF_8));
            assertThat(answer.lines()).contains("HTTP/1.1 200 OK", "{\"translatedText\":\"" + english.get(0) + "\"}");
            assertThat(open.process.onExit()).succeedsWithin(java.time.Duration.ofSeconds(30));
        }
    }

    private ServeProcess serve(Object... flags) throws IOException {
        return new ServeProcess(
                folder.resolve("log"),
                Stream.concat(Stream.of("--model", model), Stream.of(flags)).toArray());
    }

    private static String translated(ApiClient.Reply reply) throws IOException {
        return reply.json().get("translatedText").asText();
    }
}
