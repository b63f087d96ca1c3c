package bravo.mt.cli;

import static bravo.mt.cli.Cli.bravo;
import static bravo.mt.cli.Cli.piped;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each way in which a user's jar can be wrong ends in one message with the plugin, the jar and a remedy. */
class PluginFailureIT {
    private static final String KIND = "bravo.mt.api.search.ScorerTrainer";
    private static final String SCORER = """
            package mine;
            import bravo.mt.api.*;
            import bravo.mt.api.search.*;
            import java.nio.file.Path;
            import java.util.List;
            import java.util.concurrent.*;
            @Plugin(name = "odd", description = "Does nothing well")
            public record Odd() implements ScorerTrainer, Scorer {
                public Odd { /*constructor*/ }
                public void train(bravo.mt.api.text.Corpus corpus, bravo.mt.api.align.AlignmentModel alignment,
                        Path folder, Job job) { /*train*/ }
                public Scorer load(Path folder) { /*load*/ return this; }
                public List<Feature> features() { return List.of(); }
                public Scoring prepare(List<String> input, List<Option> options) { return new Work(input); }
            }
            record Work(List<String> input) implements Scoring {
                public void alone(int option, Scores scores) { /*translate*/ }
            }
            """;

    @TempDir
    static Path shared;

    private static Path experiment;
    private static Path sound;
    private static Path run;

    @TempDir
    Path folder;

    @BeforeAll
    static void trainWithASoundPlugin() throws IOException {
        List<String> source = List.of("le chien", "le chat", "un chien", "un chat");
        Files.write(shared.resolve("a.fr"), source);
        Files.write(shared.resolve("a.en"), List.of("the dog", "the cat", "a dog", "a cat"));
        experiment = Files.writeString(shared.resolve("a.yaml"), """
                languages: {source: fr, target: en}
                corpus: {train: a}
                tokenizer: whitespace
                scorers: [odd]
                metrics: [exact]
                """);
        sound = PluginJar.build(shared, "Odd", SCORER, KIND, false);
        run = shared.resolve("run");
        bravo("run", experiment, "--plugins", sound, "--out", run).text();
    }

    @Test
    void oneThatTheYamlNamesIsMissing() throws IOException {
        assertThat(bravo("run", experiment, "--out", folder).refusal())
                .hasLineCount(1)
                .contains("a.yaml:4", "no scorer 'odd'", "--plugins");
    }

    @Test
    void oneThatAModelNeedsIsMissing() throws IOException {
        assertThat(piped("le chien\n", "translate", "--model", run).refusal())
                .hasLineCount(1)
                .contains("model.yaml", "scorer 'odd'", "came from mine.jar", "--plugins");
    }

    @Test
    void twoVersionsOfAJarHoldOneClass() throws IOException {
        Path copy = Files.copy(jar(sound), folder.resolve("mine-2.jar"));
        assertThat(bravo("plugins", "--plugins", sound, "--plugins", folder).refusal())
                .hasLineCount(1)
                .contains("the scorer 'odd'", jar(sound).toString(), copy.toString(), "remove one");
    }

    @Test
    void aModuleIsCompiledAgainstALaterApi() throws IOException {
        Path plugins = PluginJar.build(folder, "Odd", SCORER, KIND, true, PluginJar.otherApi(folder, "99.1"));
        assertThat(refusal(plugins)).contains("mine.Odd", "built for Bravo 99.1", "upgrade Bravo");
    }

    @ParameterizedTest
    @ValueSource(strings = {"mine/Odd.class", "module-info.class"})
    void aClassIsCompiledForALaterJava(String entry) throws IOException {
        Path plugins = PluginJar.build(folder, "Odd", SCORER, KIND, true);
        PluginJar.change(plugins, entry, bytes -> {
            bytes[7] = 120;
            return bytes;
        });
        assertThat(refusal(plugins)).contains("newer Java", "--release");
    }

    @Test
    void aConstructorUsesAClassOfALaterApi() throws IOException {
        Path api = PluginJar.otherApi(folder, "99", "package bravo.mt.api; public class Later {}");
        Path plugins = PluginJar.build(folder, "Odd", with("constructor", "new Later();"), KIND, false, api);
        assertThat(refusal(plugins)).contains("the scorer 'odd'", "needs bravo.mt.api.Later", "upgrade Bravo");
    }

    @Test
    void aHelperClassLacksAMethodOfTheApi() throws IOException {
        Path api = PluginJar.otherApi(folder, "99", "package bravo.mt.api.search; public interface Scores {}");
        Path plugins = PluginJar.build(folder, "Odd", SCORER + "class Sum implements Scores {}", KIND, false, api);
        assertThat(refusal(plugins)).contains("the scorer 'odd'", "mine.Sum lacks Scores.add", "mt-api");
    }

    @Test
    void translatingCallsAMethodOfALaterApi() throws IOException {
        Path api = PluginJar.otherApi(
                folder, "99", "package bravo.mt.api.search; public interface Scores { void later(); }");
        Path plugins = PluginJar.build(folder, "Odd", with("translate", "scores.later();"), KIND, false, api);
        assertThat(failure(plugins, piped("le chien\n", "translate", "--model", run, "--plugins", plugins)))
                .contains("another version of Bravo", "Scores.later()", "upgrade Bravo");
    }

    @Test
    void loadingAModelNeedsALibraryThatIsNotThere() throws IOException {
        Path api = PluginJar.otherApi(folder, "99", "package theirs; public class Library {}");
        Path plugins = PluginJar.build(folder, "Odd", with("load", "new theirs.Library();"), KIND, false, api);
        assertThat(failure(plugins, piped("le chien\n", "translate", "--model", run, "--plugins", plugins)))
                .contains("needs the class theirs.Library", "plugin folder");
    }

    @Test
    void aConstructorThrows() throws IOException {
        Path plugins = PluginJar.build(folder, "Odd", with("constructor", "List.of().get(0);"), KIND, true);
        Cli.Result result = bravo("plugins", "--plugins", plugins);
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err())
                .hasLineCount(1)
                .contains("the scorer 'odd' in " + jar(plugins), "IndexOutOfBounds", "take it out");
    }

    @Test
    void trainingThrows() throws IOException {
        String code = with("train", "throw new AssertionError(\"no counts\");");
        Path plugins = PluginJar.build(folder, "Odd", code, KIND, true);
        assertThat(failure(plugins, bravo("run", experiment, "--plugins", plugins, "--out", folder.resolve("run"))))
                .contains("mine.Odd.train (Odd.java:11)", "no counts", "mend the plugin");
    }

    @Test
    void aHelperClassThrowsInAWorkerThread() throws IOException {
        // The main thread waits in its line until another thread has thrown.
        String code = with("translate", """
                if (Thread.currentThread().getName().equals("main")) { Gate.THROWN.join(); return; }
                Gate.THROWN.complete(null);
                throw new IllegalStateException("in a worker");
                """) + """
                class Gate { static CompletableFuture<Void> THROWN = new CompletableFuture<Void>()
                        .orTimeout(60, TimeUnit.SECONDS); }
                """;
        Path plugins = PluginJar.build(folder, "Odd", code, KIND, false);
        Cli.Result result =
                piped("le chien\nle chat\n", "translate", "--model", run, "--plugins", plugins, "--threads", 2);
        assertThat(failure(plugins, result)).contains("mine.Work.alone", "in a worker");
    }

    @Test
    void aServerNamesItInTheLogWithoutTheUsersTextAndGoesOn() throws IOException {
        String code = with("translate", "if (input.contains(\"secret\")) throw new AssertionError(input);");
        Path plugins = PluginJar.build(folder, "Odd", code, KIND, false);
        Path log = folder.resolve("log");
        try (ServeProcess server = new ServeProcess(log, "--model", run, "--plugins", plugins)) {
            assertThat(server.post("translate", Map.of("q", "le secret")).refusal(500))
                    .contains("AssertionError");
            assertThat(server.post("translate", Map.of("q", "chien")).text()).contains("dog");
        }
        assertThat(log)
                .content()
                .contains("the scorer 'odd' in " + jar(plugins), "mine.Work.alone")
                .doesNotContain("secret");
    }

    private static String with(String place, String statements) {
        return SCORER.replace("/*" + place + "*/", statements);
    }

    private static Path jar(Path plugins) throws IOException {
        return plugins.resolve("mine.jar").toRealPath();
    }

    private static String refusal(Path plugins) throws IOException {
        String message = bravo("plugins", "--plugins", plugins).refusal();
        assertThat(message).hasLineCount(1).contains(jar(plugins).toString());
        return message;
    }

    /** The last line of a command that the plugin has stopped in the middle of its work. */
    private static String failure(Path plugins, Cli.Result result) throws IOException {
        assertThat(result.status()).as(result.err()).isOne();
        assertThat(result.err()).doesNotContain("\tat ");
        List<String> lines = result.err().lines().toList();
        String last = lines.get(lines.size() - 1);
        assertThat(last).startsWith("bravo: the scorer 'odd' in " + jar(plugins) + " failed");
        return last;
    }
}
