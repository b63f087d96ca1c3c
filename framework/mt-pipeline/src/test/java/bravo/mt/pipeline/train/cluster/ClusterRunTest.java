package bravo.mt.pipeline.train.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bravo.mt.api.Job;
import bravo.mt.api.search.ScorerTrainer;
import bravo.mt.api.shard.Runner;
import bravo.mt.cluster.ClusterConnection;
import bravo.mt.cluster.ShardedTranslation;
import bravo.mt.config.plugin.PluginCatalog;
import bravo.mt.config.settings.SettingOverride;
import bravo.mt.config.settings.YamlNode;
import bravo.mt.pipeline.run.ExperimentFile;
import bravo.mt.pipeline.run.ExperimentRunner;
import bravo.mt.report.output.RunTexts;
import bravo.mt.translator.model.ModelFolder;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds runs on a cluster against local ones. */
class ClusterRunTest {
    private static final int PAIRS = 4500;

    @TempDir
    Path folder;

    private final List<String> notes = new CopyOnWriteArrayList<>();
    private final Job job = new Job() {
        @Override
        public int threads() {
            return 2;
        }

        @Override
        public void note(String message) {
            notes.add(message);
        }
    };

    /** Made-up sentences, of which about every seventh pair has a fault. */
    @BeforeEach
    void writeDirtyCorpus() throws IOException {
        Random random = new Random(1);
        List<String> sources = new ArrayList<>();
        List<String> targets = new ArrayList<>();
        for (int pair = 0; pair < PAIRS; pair++) {
            String source = random.ints(2 + random.nextInt(3), 1, 900)
                    .mapToObj(n -> "é" + 900 / n + n % 7)
                    .collect(Collectors.joining(" "));
            String target = source.replace("é", "w");
            int earlier = random.nextInt(pair + 1) - 1;
            switch (earlier < 0 ? -1 : random.nextInt(42)) {
                case 0 -> {
                    source = " ";
                    target = "lonely" + pair;
                }
                case 1 -> target = source;
                case 2 -> target = (target + " ").repeat(9);
                case 3 -> source = "=a ".repeat(120);
                case 4 -> source = sources.get(earlier).toUpperCase(Locale.ROOT) + " !";
                case 5 -> {
                    source = sources.get(earlier);
                    target = targets.get(earlier);
                }
                default -> {}
            }
            sources.add(source);
            targets.add(target);
        }
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("train.fr.gz")))) {
            out.write(String.join("\r\n", sources).getBytes(StandardCharsets.UTF_16));
        }
        Files.writeString(folder.resolve("train.en"), String.join("\n", targets) + "\n\n\n");
        Files.write(folder.resolve("test.fr"), sources.subList(3000, 3020));
        Files.write(folder.resolve("test.en"), targets.subList(3000, 3020));
        Files.writeString(folder.resolve("more.tsv"), "é1 neuf\tw1 new\né2 vieux\tw2 old\n");
        Files.writeString(folder.resolve("extra.en"), "w10 fresh w11\n\nw12 w13\n".repeat(700));
        Files.writeString(folder.resolve("a.txt"), "Le chien dort en 1990. Le chat mange 12 souris. Il pleut.");
        Files.writeString(folder.resolve("b.txt"), "The dog sleeps in 1990. The cat eats 12 mice. It rains.");
        Files.writeString(folder.resolve("run.yaml"), """
                languages: {source: fr, target: en}
                corpus: {train: train, test: test}
                language-model: {type: ngram, order: 2}
                aligner: {type: agreement}
                engines: [phrase]
                scorers: [copying]
                decoder: {type: cube}
                metrics: [bleu]
                """);
    }

    @Test
    void aDirtyCorpusOfSeveralFormatsGivesTheSameNotesDroppedPairsAndModel() throws IOException {
        assertSameAsLocal(
                "clean=true",
                "corpus.train=[more.tsv, train, {source: a.txt, target: b.txt, aligned: false}]",
                "corpus.dev=auto",
                "corpus.extra-target=[extra.en]");
        assertThat(notes)
                .anyMatch(note -> note.matches("clean: .*empty.*sharing.*untranslated.*long.*ratio.*repeating.*"));
        assertThat(notes).contains("test: translating 20 sentences on the cluster");
    }

    @Test
    void limitedVocabulariesAndAGatheredPluginGiveTheSameModel() throws IOException {
        assertSameAsLocal(
                "corpus.limit=4200",
                "corpus.extra-target=[extra.en]",
                "vocabulary={source: 60, target: 80, covered: true}",
                "scorers.copying.spreads=false");
        assertThat(notes).anyMatch(note -> note.startsWith("the scorer 'copying' does not train in shards"));
    }

    @Test
    void theSamePairsAreHeldOutWhenNearlyEverySentenceStandsTwice() throws IOException {
        assertSameAsLocal("corpus.train=[train, more.tsv, train]", "corpus.limit=8990", "corpus.test=30");
    }

    @Test
    void aRunAtAnAddressReusesItsStepsAndTranslatesAFileInOrder() throws IOException {
        run("test://", "test://out", onCluster("corpus.limit=300"));
        notes.clear();
        run("test://", "test://out", onCluster("corpus.limit=300"));
        assertThat(notes).contains("corpus: reused", "aligner: reused").noneMatch(note -> note.contains("done in"));

        ModelFolder model = ModelFolder.at(folder.resolve("out"));
        List<String> lines = new ArrayList<>();
        YamlNode.Mapping settings = SettingOverride.applyAll(onCluster(), YamlNode.Mapping.empty("--set"));
        try (ClusterConnection connection = new ClusterConnection(settings, catalog(), job)) {
            new ShardedTranslation(model.path(), model.readSettings(catalog(), List.of()), List.of())
                    .translate(connection, "test://test.fr", null, lines::add, job);
        }
        assertThat(lines).hasSize(20).isEqualTo(Files.readAllLines(new RunTexts(folder.resolve("out")).output()));
    }

    @Test
    void filesOfUnequalLengthAreRefusedWithBothCounts() throws IOException {
        Files.writeString(folder.resolve("train.en"), "one more\n", StandardOpenOption.APPEND);
        assertThatThrownBy(() -> run("test://", "test://out", onCluster()))
                .hasMessageStartingWith("test://train.en has 4503 lines, but test://train.fr.gz has 4500;");
    }

    @Test
    void pluginsThatNeedTooManyPairsInOnePlaceAreNamedBeforeAnyStepIsDone() {
        List<String> settings =
                onCluster("cluster.gather-pairs=4499", "scorers=[length, {type: copying, spreads: false}]");
        assertThatThrownBy(() -> run("test://", "test://out", settings))
                .hasMessageContainingAll(
                        "the scorer 'copying' and the memory 'indexed'", "4,500", "cluster.gather-pairs")
                .hasMessageNotContaining("length");
        assertThat(notes).isEmpty();
    }

    @Test
    void anAddressIsRefusedIfNothingIsThereOrNoClusterReachesIt() {
        assertThatThrownBy(() -> run("test://", "test://out", onCluster("corpus.train=none")))
                .hasMessageContaining("there is no test://none, nor both");
        assertThatThrownBy(() -> run("test://", "test://out", List.of())).hasMessageContaining("runner.type=spark");
    }

    private void assertSameAsLocal(String... settings) throws IOException {
        run(folder.toString(), folder.resolve("local").toString(), List.of(settings));
        List<String> local = corpusNotes();
        notes.clear();
        run(folder.toString(), folder.resolve("cluster").toString(), onCluster(settings));
        assertThat(corpusNotes()).isEqualTo(local);
        Path expected = folder.resolve("local");
        try (Stream<Path> tree = Files.walk(expected)) {
            List<Path> files = tree.filter(Files::isRegularFile)
                    .map(expected::relativize)
                    .filter(file -> !file.toString().matches("steps.*|report.html|trace.*"))
                    .toList();
            assertThat(files)
                    .hasSizeGreaterThan(10)
                    .allSatisfy(file -> assertThat(folder.resolve("cluster").resolve(file))
                            .hasSameBinaryContentAs(expected.resolve(file)));
        }
    }

    private List<String> corpusNotes() {
        return notes.stream()
                .filter(note ->
                        note.matches("(warning|clean|corpus|language model|.*a.txt): .*") && !note.contains("done in"))
                .toList();
    }

    private void run(String data, String out, List<String> settings) throws IOException {
        try (ExperimentFile experiment =
                new ExperimentFile(folder.resolve("run.yaml"), data, settings, catalog(), job)) {
            ExperimentRunner.of(experiment, out, job);
        }
    }

    private static List<String> onCluster(String... settings) {
        return Stream.concat(
                        Stream.of("runner.type=threads", "cluster={shard-pairs: 2048, test-sentences: 1}"),
                        Stream.of(settings))
                .toList();
    }

    private PluginCatalog catalog() throws IOException {
        PluginCatalog own = new PluginCatalog(List.of());
        ScorerTrainer length = own.get(ScorerTrainer.class, "length");
        return own.with(Runner.class, List.of(new ThreadCluster.Threads(folder.toString())))
                .with(ScorerTrainer.class, List.of(length, new CopyingScorer(length, true)));
    }
}
