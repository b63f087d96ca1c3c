package bravo.mt.pipeline.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import bravo.mt.api.eval.Metric;
import bravo.mt.config.plugin.PluginCatalog;
import bravo.mt.corpus.Cleaning;
import bravo.mt.pipeline.plan.SystemPlan;
import bravo.mt.report.RunResult;
import bravo.mt.support.AtomicFiles;
import bravo.mt.support.verdict.Category;
import bravo.mt.support.verdict.Verdict;
import bravo.mt.support.verdict.VerdictStore;
import bravo.mt.translator.model.ModelFolder;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExperimentRunnerTest {
    private static final Job JOB = Job.silent(2);

    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void writeExperiment() throws IOException {
        Files.writeString(folder.resolve("a.fr"), "le chien\nle chat\nun chien\nun chat\n");
        Files.writeString(folder.resolve("a.en"), "the dog\nthe cat\na dog\na cat\n");
        file = Files.writeString(folder.resolve("a.yaml"), """
                languages: {source: fr, target: en}
                corpus: {train: a, dev: a, test: a}
                tokenizer: whitespace
                metrics: [exact]
                """);
    }

    @Test
    void cleaningAndTuningAreSwitchedOnAndOffAndThenChanged() throws IOException {
        assertThat(plan().task().clean()).isEqualTo(Cleaning.NONE);
        assertThat(plan().task().wantedTuning()).isEmpty();
        assertThat(plan("clean=true", "clean.length=7").task().clean())
                .isEqualTo(new Cleaning(true, 7, 2.5, true, true));
        assertThat(plan("tuning=true").task().wantedTuning().orElseThrow().rounds())
                .isEqualTo(4);
        assertThat(plan("recipe=normal", "tuning=false").task().wantedTuning()).isEmpty();
        assertThat(plan("recipe=normal", "clean=false").task().clean()).isEqualTo(Cleaning.NONE);
        assertThatThrownBy(() -> plan("tuning=mira")).hasMessageContaining("'tuning' must be true or false");
    }

    @Test
    void theLearnerIsOnUnlessItIsNullAndStaysOffInTheModelAndInARerun() throws IOException {
        PluginCatalog catalog = new PluginCatalog(List.of());
        ModelFolder on = ModelFolder.at(run(file, "on", List.of()).get(0).folder());
        assertThat(on.readSettings(catalog, List.of()).learner()).isNotNull();
        assertThat(on.readSettings(catalog, List.of("learner=null")).learner()).isNull();

        run(file, "off", List.of(), "learner=null");
        Path again = run(folder.resolve("off/experiment.yaml"), "again", List.of())
                .get(0)
                .folder();
        assertThat(ModelFolder.at(again).readSettings(catalog, List.of()).learner())
                .isNull();
    }

    @Test
    void whatCouldOnlyFailOrBeIgnoredLaterIsRefusedBeforeAnyWork() {
        assertThatThrownBy(() -> plan("metrics=[bleu, bleu]")).hasMessageContaining("two metrics are called bleu");
        assertThatThrownBy(() -> plan("sweep.data=[a, b]")).hasMessageContaining("a sweep cannot change the data");
        assertThatThrownBy(() -> plan("plugins=[none.jar]"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("there is no none.jar beside the experiment");
    }

    @Test
    void aSweptSystemWithAUsersJarRerunsFromItsOwnFolderOnceTheJarIsGone() throws IOException {
        Path jars = jarOfMetric(7);
        List<RunResult> runs = run(file, "sweep", List.of(jars), "sweep.metrics=[[exact], [constant]]");
        assertThat(runs.get(0).folder().resolve("plugins")).doesNotExist();
        AtomicFiles.delete(jars);
        Path moved = Files.move(runs.get(1).folder(), folder.resolve("moved")).resolve("experiment.yaml");

        RunResult again = run(moved, "again", List.of()).get(0);
        assertThat(again.scores()).containsEntry("constant", 7);
        assertThat(again.folder().resolve("experiment.yaml")).hasSameTextualContentAs(moved);
        assertThat(run(moved, "rebuilt", List.of(jarOfMetric(8))).get(0).scores())
                .containsEntry("constant", 8);
    }

    @Test
    void aModelWithAGlossaryIsTrainedAgainInItsPlace() throws IOException {
        Files.writeString(folder.resolve("terms.tsv"), "chat\ttomcat\n");
        for (int time = 0; time < 2; time++) {
            try (ExperimentFile experiment =
                    new ExperimentFile(file, null, List.of("glossary=terms.tsv"), new PluginCatalog(List.of()), JOB)) {
                assertThat(StandaloneModel.train(
                                        experiment, folder.resolve("model").toString(), JOB)
                                .outcomes()
                                .get(1)
                                .output())
                        .isEqualTo("the tomcat");
            }
        }
    }

    @Test
    void aRunAndASweepCountTheStoredVerdictsAndNameADamagedLineBeforeTraining() throws IOException {
        Files.writeString(folder.resolve("b.fr"), "le chien\nun chat\n");
        Files.writeString(folder.resolve("b.en"), "the hound\none cat\n");
        VerdictStore store = new VerdictStore(folder.resolve("bravo.verdicts"));
        store.add(List.of(
                new Verdict("un chat", "a cat", Category.DIFFERENT, "", "model-a"),
                new Verdict("le chien", "the dog", Category.ALTERNATE, "", "model-a")));
        Files.writeString(store.file(), Files.readString(store.file()).replace("a cat", "a bat"));
        for (String setting : List.of("language-model.order=2", "sweep.language-model.order=[2]")) {
            List<String> notes = new CopyOnWriteArrayList<>();
            Job job = new Job() {
                @Override
                public int threads() {
                    return 1;
                }

                @Override
                public void note(String message) {
                    notes.add(message);
                }
            };
            List<String> settings = List.of("corpus.test=b", "metrics=[categories]", setting);
            Path out = folder.resolve(setting.substring(0, 5));
            try (ExperimentFile experiment =
                    new ExperimentFile(file, null, settings, new PluginCatalog(List.of()), JOB)) {
                assertThat(ExperimentRunner.of(experiment, out.toString(), job)
                                .get(0)
                                .scores())
                        .containsEntry("categories.alternate", 1L)
                        .containsEntry("categories.unjudged", 1L);
            }
            assertThat(notes.get(0)).contains("warning", "bravo.verdicts:1:");
            assertThat(out.resolve("report.html")).content().contains("bravo.verdicts:1:");
        }
    }

    private SystemPlan plan(String... settings) throws IOException {
        try (ExperimentFile experiment =
                new ExperimentFile(file, null, List.of(settings), new PluginCatalog(List.of()), JOB)) {
            return experiment.plans().get(0);
        }
    }

    private List<RunResult> run(Path yaml, String out, List<Path> plugins, String... settings) throws IOException {
        try (ExperimentFile experiment =
                new ExperimentFile(yaml, null, List.of(settings), new PluginCatalog(plugins), JOB)) {
            return ExperimentRunner.of(experiment, folder.resolve(out).toString(), JOB);
        }
    }

    /** Builds a metric that always gives one score, and returns the folder of its jar. */
    private Path jarOfMetric(int score) throws IOException {
        Path classes = folder.resolve("classes" + score);
        Files.writeString(
                Files.createDirectories(classes.resolve("META-INF/services")).resolve(Metric.class.getName()),
                "mine.Constant\n");
        Path source = Files.writeString(classes.resolve("Constant.java"), """
                package mine;

                import bravo.mt.api.eval.*;
                import java.util.*;

                @bravo.mt.api.Plugin(name = "constant", description = "Always the same")
                public record Constant() implements Metric {
                    public double[][] statistics(List<Segment> segments) {
                        return new double[segments.size()][1];
                    }

                    public Map<String, Number> scores(double[] sum) {
                        return Map.of("constant", %d);
                    }
                }
                """.formatted(score));
        Path jars = Files.createDirectory(folder.resolve("jars" + score));
        call("javac", "-cp", PluginCatalog.originOf(Metric.class), "-d", classes, source);
        call("jar", "cf", jars.resolve("mine.jar"), "-C", classes, ".");
        return jars;
    }

    private static void call(String tool, Object... arguments) {
        String[] words = Stream.of(arguments).map(Object::toString).toArray(String[]::new);
        StringWriter said = new StringWriter();
        PrintWriter out = new PrintWriter(said);
        assertThat(ToolProvider.findFirst(tool).orElseThrow().run(out, out, words))
                .as("%s", said)
                .isZero();
    }
}
