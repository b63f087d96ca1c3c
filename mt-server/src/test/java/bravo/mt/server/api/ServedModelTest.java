package bravo.mt.server.api;

import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.api.Job;
import bravo.mt.pipeline.Experiment;
import bravo.mt.pipeline.Translator;
import bravo.mt.server.AccessLevel;
import bravo.mt.server.AccessRules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which model answers: one without the added pairs for a visitor, and the new one after a replacement. */
class ServedModelTest {
    private static final String[] OWNER = {"Authorization", "Bearer sesame"};

    @TempDir
    private Path folder;

    @Test
    void addedPairsChangeNoAnswerToAVisitor() throws IOException {
        Path model = train("model", "dog", 1);
        AccessRules access = new AccessRules(AccessRules.LOOPBACK, "sesame", AccessLevel.READ, List.of(), List.of());
        try (TestServer running = new TestServer(access, model)) {
            ApiClient server = running.client;
            List<String> before = answers(server);
            assertThat(answers(server, OWNER)).isEqualTo(before);
            // More pairs than the example engine looks at, so that they could hide the training pairs.
            for (String ending : List.of("", " ici", " bien", " mal", " peu", " trop", " encore", " seul")) {
                server.post("memory/add", Map.of("q", "le chien dort" + ending, "s", "the zebra naps" + ending), OWNER)
                        .text();
            }

            assertThat(answers(server, OWNER)).allMatch(answer -> answer.contains("zebra"));
            assertThat(answers(server)).isEqualTo(before);
            assertThat(answers(server, "Authorization", "Bearer wrong")).isEqualTo(before);
            assertThat(server.post("translate", Map.of("q", "le chien dort", "api_key", "sesame"))
                            .text())
                    .contains("zebra");
        }
    }

    @Test
    void aReplacedModelIsLoadedWithTheAddedPairsAndFailsTheHealthCheckUntilThen() throws Exception {
        Path model = train("model", "dog", 1);
        TestServer running = new TestServer(AccessRules.local(), model);
        try (running) {
            ApiClient server = running.client;
            server.post("memory/add", Map.of("q", "zut", "s", "drat")).text();

            train("model", "hound", 2);
            assertReloaded(server, "hound", 2);

            copyOver(train("copied", "mutt", 3), model);
            assertReloaded(server, "mutt", 3);

            Files.move(model, folder.resolve("old"));
            assertThat(server.get("health").refusal(503)).contains("fr to en was replaced");
            Files.move(train("moved", "puppy", 4), model);
            assertReloaded(server, "puppy", 4);

            try (Stream<Path> files = Files.walk(model.resolve("language-model"))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    Files.write(file, new byte[0]);
                }
            }
            while (!server.get("health").refusal(503).contains("cannot be loaded")) {
                Thread.sleep(20);
            }
            assertThat(server.post("translate", Map.of("q", "le chat")).refusal(503))
                    .contains("replaced");
            copyOver(folder.resolve("copied"), model);
            assertReloaded(server, "mutt", 3);
        }
        assertThat(Translator.load(model).translate("zut")).isEqualTo("drat");
        assertThat(String.join("\n", running.log)).contains("cannot be loaded").doesNotContain("a request failed");
    }

    private static void assertReloaded(ApiClient server, String dog, int copies) throws Exception {
        while (server.get("health").response().statusCode() == 503) {
            Thread.sleep(20);
        }
        assertThat(server.post("translate", Map.of("q", "le chien mange")).text())
                .contains(dog);
        assertThat(server.post("memory/search", Map.of("q", "zut")).json().get("matches"))
                .singleElement()
                .satisfies(match -> assertThat(match.at("/pair/number").asInt()).isEqualTo(4 + copies + 1));
    }

    private static List<String> answers(ApiClient server, String... headers) throws IOException {
        List<String> answers = new ArrayList<>();
        for (String q : List.of("le chien dort", "le chien dort ici", "le chat mange et le chien dort ici")) {
            Map<String, Object> fields = Map.of("q", q, "prefix", "", "alternatives", 5);
            for (String path : List.of("translate", "complete", "workbench/complete")) {
                answers.add(server.post(path, fields, headers).text());
            }
            answers.add(server.post("translate", Map.of("q", q, "source", "auto", "format", "html"), headers)
                    .text());
            String url = server.post("translate_file", ApiClient.MULTIPART, ApiClient.upload("a.txt", q), headers)
                    .json()
                    .get("translatedFileUrl")
                    .asText();
            answers.add(server.get(url).text());
        }
        return answers;
    }

    /** A model of four pairs and some more, in which {@code chien} has a given translation. */
    private Path train(String name, String dog, int more) throws IOException {
        StringBuilder pairs = new StringBuilder("le chat dort\tthe cat sleeps\nle chat mange\tthe cat eats\n");
        pairs.append("le chien dort\tthe " + dog + " sleeps\nle chien mange\tthe " + dog + " eats\n");
        for (int count = 1; count <= more; count++) {
            pairs.append("oui" + " oui".repeat(count) + "\tyes" + " yes".repeat(count) + "\n");
        }
        Experiment.ofCorpus(Files.writeString(folder.resolve("pairs.tsv"), pairs), "fr", "en")
                .with("recipe", "fast")
                .with("engines", "[{type: phrase}, {type: example}]")
                .train(folder.resolve(name), Job.silent(1));
        return folder.resolve(name);
    }

    /** Writes into the files that are there, as {@code cp -r} does. */
    private static void copyOver(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Files.write(to.resolve(from.relativize(file)), Files.readAllBytes(file));
            }
        }
    }
}
