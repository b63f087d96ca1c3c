package bravo.mt.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import bravo.mt.config.plugin.PluginCatalog;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExperimentTest {
    private static final String FRENCH = "le chien\nle chat\nun chien\nun chat\n".repeat(5);
    private static final String ENGLISH = "the dog\nthe cat\na dog\na cat\n".repeat(5);

    @TempDir
    Path folder;

    @Test
    void trainsAndTranslatesFromJavaAndKeepsMarkupAsText() throws IOException {
        Files.writeString(folder.resolve("a.fr"), "le chien\nle chat\nun chien\nun chat\nle <b>\nun <b>\n".repeat(5));
        Files.writeString(folder.resolve("a.en"), "the dog\nthe cat\na dog\na cat\nthe <b>\na <b>\n".repeat(5));
        Path file = Files.writeString(
                folder.resolve("a.yaml"), "languages: {source: fr, target: en}\ncorpus: {train: a, test: a}");
        Path out = folder.resolve("out");
        Map<String, Number> scores = Experiment.of(file)
                .with("tokenizer", "whitespace")
                .run(out, Job.silent(2))
                .get(out);
        assertThat(scores).containsEntry("exact", 100.0);
        Translator translator = Translator.load(out);
        assertThat(translator.translate("un chat")).isEqualTo("a cat");

        int number = translator.add("un chat", "One  tomcat");
        assertThat(translator.translate("un chat")).isEqualTo("One  tomcat");
        assertThat(translator.memoryMatches("un chat", 100, 1))
                .containsExactly(new MemoryMatch(number, "un chat", "One  tomcat", 100));
        translator.remove(number);
        assertThat(translator.translate("un chat")).isEqualTo("a cat");
        assertThat(out.resolve("report.html"))
                .content()
                .contains("the \\u003cb")
                .doesNotContain("the <b>");
    }

    @Test
    void trainsFromTwoFilesWithNoYamlAndTranslatesManyLinesInOrder() throws IOException {
        Path model = folder.resolve("model");
        Experiment.ofFiles(write("one side", FRENCH), write("other # side", ENGLISH), "fr", "en")
                .with("recipe", "fast")
                .train(model, Job.silent(2));
        assertThat(model.resolve("model.yaml")).content().contains("type: phrase", "order: 4");
        assertThat(Translator.load(model).translate(List.of("un chat", "", "le chien", "le chat"), Job.silent(3)))
                .containsExactly("a cat", "", "the dog", "the cat");
    }

    @Test
    void corpusPathsAreRelativeToTheDataFolder() throws IOException {
        write("data/a.fr", FRENCH);
        write("data/a.en", ENGLISH);
        write("data/b.fr", "chien");
        write("data/b.en", "dog");
        Path yaml = write("a.yaml", "languages: {source: fr, target: en}\ncorpus: {train: a}");
        for (Experiment experiment : List.of(Experiment.of(yaml), Experiment.ofCorpus(Path.of("a"), "fr", "en"))) {
            Experiment tested = experiment.with("corpus.test", "b").with("metrics", "[exact]");
            assertThatThrownBy(() -> tested.train(folder.resolve("model"), Job.silent(2)))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("a.fr");
            assertThat(tested.withData(folder.resolve("data")).train(folder.resolve("model"), Job.silent(2)))
                    .containsEntry("exact", 100.0);
        }
    }

    @Test
    void aModuleInAPluginFolderIsUsedThoughBravoIsOnTheClassPath() throws IOException {
        Path plugins = jarOfAScorer();
        Path model = folder.resolve("model");
        Experiment experiment = Experiment.ofFiles(write("a.fr", FRENCH), write("a.en", ENGLISH), "fr", "en")
                .with("recipe", "fast")
                .with("scorers", "[idle]");
        assertThatThrownBy(() -> experiment.train(model, Job.silent(2))).hasMessageContaining("no scorer 'idle'");
        experiment.withPlugins(plugins).train(model, Job.silent(2));
        assertThatThrownBy(() -> Translator.load(model)).hasMessageContaining("scorer 'idle'");
        assertThat(Translator.load(model, plugins)
                        .explain("chat chien", 1)
                        .get(0)
                        .features())
                .containsKey("idleness");
    }

    private Path jarOfAScorer() throws IOException {
        Path scorer = write("mine/Idle.java", """
                package mine;
                import bravo.mt.api.search.*;
                import java.util.List;
                @bravo.mt.api.Plugin(name = "idle", description = "Scores nothing")
                public record Idle() implements ScorerTrainer, Scorer, Scoring {
                    public Scorer load(java.nio.file.Path folder) { return this; }
                    public List<Feature> features() { return List.of(new Feature("idleness", 1)); }
                    public Scoring prepare(List<String> input, List<Option> options) { return this; }
                }
                """);
        Path module = write("module-info.java", """
                module mine { requires bravo.mt.api; provides bravo.mt.api.search.ScorerTrainer with mine.Idle; }
                """);
        Path classes = folder.resolve("classes");
        Path plugins = Files.createDirectory(folder.resolve("plugins"));
        String api = PluginCatalog.originOf(Job.class) + File.pathSeparator + PluginCatalog.originOf(Nullable.class);
        tool("javac", "-p", api, "-d", classes, scorer, module);
        tool("jar", "--create", "--file", plugins.resolve("mine.jar"), "-C", classes, ".");
        return plugins;
    }

    private static void tool(String name, Object... arguments) {
        StringWriter said = new StringWriter();
        String[] words = Stream.of(arguments).map(Object::toString).toArray(String[]::new);
        int status =
                ToolProvider.findFirst(name).orElseThrow().run(new PrintWriter(said), new PrintWriter(said), words);
        assertThat(status).as(said.toString()).isZero();
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }
}
