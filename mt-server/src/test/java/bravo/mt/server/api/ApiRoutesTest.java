package bravo.mt.server.api;

import static bravo.mt.server.api.ApiClient.FORM;
import static bravo.mt.server.api.ApiClient.JSON;
import static bravo.mt.server.api.ApiClient.MULTIPART;
import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.api.Job;
import bravo.mt.pipeline.Experiment;
import bravo.mt.server.AccessLevel;
import bravo.mt.server.AccessRules;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The routes, with a model for each direction. mt-cli's ServeIT has what depends on flags or on the command line. */
class ApiRoutesTest {
    private static TestServer running;
    private static ApiClient server;
    private static Path forth;

    @BeforeAll
    static void serveBothDirections(@TempDir Path folder) throws IOException {
        Path pairs = Files.writeString(
                folder.resolve("pairs.tsv"), "fr\ten\nle chat dort\tthe cat sleeps\nle chien mange\tthe dog eats\n");
        forth = folder.resolve("forth");
        Experiment.ofCorpus(pairs, "fr", "en").with("recipe", "fast").train(forth, Job.silent(1));
        Experiment.ofCorpus(pairs, "en", "fr").with("recipe", "fast").train(folder.resolve("back"), Job.silent(1));
        running = new TestServer(AccessRules.local(), forth, folder.resolve("back"));
        server = running.client;
    }

    @AfterAll
    static void stop() {
        running.close();
    }

    @Test
    void anAddedPairIsFoundAndUsedAtOnce() throws IOException {
        assertThat(server.post("suggest", Map.of("q", "Zut, un zèbre !", "s", "Drat, a zebra!"))
                        .text())
                .isEqualTo("{\"success\":true}");
        assertThat(translated(server.post("translate", Map.of("q", "Zut, un zèbre !"))))
                .isEqualTo("Drat, a zebra!");
        JsonNode pair = server.post("memory/add", Map.of("q", "Quel okapi !", "s", "What an okapi!"))
                .json();
        assertThat(server.post("memory/search", Map.of("q", "Quel okapi !"))
                        .json()
                        .at("/matches/0/pair"))
                .isEqualTo(pair);
        assertThat(server.post("complete", Map.of("q", "Quel okapi !", "prefix", "What an ok"))
                        .json()
                        .get("completion")
                        .asText())
                .isEqualTo("api!");
        assertThat(server.get("metrics").text())
                .contains(
                        "bravo_added_pairs_total{source=\"fr\",target=\"en\"} 2\n",
                        "route=\"/suggest\",status=\"200\"} 1\n");
    }

    @Test
    void badInputGetsAReasonAndTheServerGoesOn() throws IOException {
        for (String body : List.of("{", "[]", "{\"q\": [", "{} x", "{\"q\":" + "[".repeat(5000))) {
            assertThat(server.post("translate", JSON, body).refusal(400)).startsWith("Invalid JSON");
        }
        assertThat(server.post("translate", Map.of()).refusal(400)).contains("missing q");
        assertThat(server.post("translate", Map.of("q", Map.of())).refusal(400)).contains("q must be text");
        assertThat(server.post("translate", Map.of()).header("Connection")).isEqualTo("close");
        assertThat(server.post("translate", FORM, "q=%zz").refusal(400)).contains("%25");
        assertThat(server.post("translate", FORM + "; charset=none", "q=a").refusal(400))
                .contains("charset");
        assertThat(server.post("translate", FORM, "source=fr&target=en&q=%E9t%E9")
                        .refusal(400))
                .contains("UTF-8");
        assertThat(server.post("translate_file", MULTIPART, "--cut\r\nbroken").refusal(400))
                .contains("Content-Type");
        assertThat(server.post("translate", Map.of("q", "a", "target", "de")).refusal(400))
                .contains("fr to en, en to fr");
        assertThat(server.post("explain", JSON, "{\"q\": \"a\"}").refusal(400)).contains("name the source");
        assertThat(server.get("translate").refusal(405)).isNotEmpty();
        assertThat(server.get("health").text()).isEqualTo("{\"status\":\"ok\"}");
        assertThat(running.log).isEmpty();
    }

    @Test
    void theReplacementCharacterIsTextInEveryKindOfForm() throws IOException {
        String fields = "source=fr&target=en&q=%EF%BF%BD";
        String part = "--cut\r\nContent-Disposition: form-data; name=q\r\n\r\n%s\r\n--cut--\r\n";
        assertThat(translated(server.post("translate", FORM, fields))).isEqualTo("�");
        assertThat(translated(server.post("translate?" + fields, FORM, ""))).isEqualTo("�");
        assertThat(translated(server.post("translate?source=fr&target=en", MULTIPART, part.formatted("�"))))
                .isEqualTo("�");
        assertThat(server.post("translate?" + fields + "%E9", FORM, "").refusal(400))
                .contains("UTF-8");
        HttpRequest.Builder latin = server.request("translate?source=fr&target=en", "Content-Type", MULTIPART)
                .POST(HttpRequest.BodyPublishers.ofString(part.formatted("été"), StandardCharsets.ISO_8859_1));
        assertThat(server.send(latin).refusal(400)).contains("UTF-8");
    }

    @Test
    void aQueryMayBeAsLongAsTheLimitOnCharacters() throws IOException {
        int spaces = RequestLimits.USUAL.characters() - "chat".length();
        String query = "translate?source=fr&target=en&q=chat%0A" + "%E3%80%80%0A".repeat(spaces / 2 - 1);
        assertThat(translated(server.post(query, FORM, ""))).hasLineCount(spaces / 2);
    }

    @Test
    void theSpacesAroundEachLineAreKept() throws IOException {
        assertThat(translated(server.post("translate", Map.of("q", "  le chat dort \r\n \n\tle chien mange"))))
                .isEqualTo("  the cat sleeps \r\n \n\tthe dog eats");
    }

    @Test
    void aRightKeyCountsBesideAProxysAuthorizationHeader() throws IOException {
        AccessRules keyed = new AccessRules(AccessRules.LOOPBACK, "right", AccessLevel.OPEN, List.of(), List.of());
        String[] proxy = {"Authorization", "Basic dXNlcjpwYXNz"};
        try (TestServer guarded = new TestServer(keyed, forth)) {
            ApiClient client = guarded.client;
            assertThat(translated(client.post("translate", Map.of("q", "le chat dort", "api_key", "right"), proxy)))
                    .isEqualTo("the cat sleeps");
            assertThat(client.post("translate", Map.of("q", "a", "api_key", "wrong"), proxy)
                            .refusal(403))
                    .isEqualTo("Invalid API key");
            assertThat(client.post("translate", Map.of("q", "a"), proxy).refusal(401))
                    .contains("needs the API key");
        }
    }

    private static String translated(ApiClient.Reply reply) throws IOException {
        return reply.json().get("translatedText").asText();
    }
}
