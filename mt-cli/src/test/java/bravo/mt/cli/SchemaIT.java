package bravo.mt.cli;

import static bravo.mt.config.settings.SettingsSchema.object;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bravo.mt.api.Job;
import bravo.mt.api.Kind;
import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.config.plugin.PluginCatalog;
import bravo.mt.config.settings.SettingsSchema;
import bravo.mt.config.settings.TreeWriter;
import bravo.mt.pipeline.run.ExperimentFile;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class SchemaIT {
    private static final String START = """
            languages: {source: fr, target: en}
            corpus: {train: train, dev: dev}
            """;

    @TempDir
    Path folder;

    private String printed;
    private Schemas schema;

    @BeforeAll
    void printTheSchema() throws IOException {
        printed = Cli.bravo("schema").text();
        schema = Schemas.of(printed);
    }

    @Test
    void everyBundledExperimentPasses() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("../experiments"))) {
            assertThat(Stream.concat(files, Stream.of(Cli.SAMPLE.resolve("demo.yaml")))
                            .filter(file -> file.toString().endsWith(".yaml")))
                    .hasSizeGreaterThan(9)
                    .allSatisfy(file ->
                            assertThat(schema.faults(Files.readString(file))).isEmpty());
        }
    }

    @Test
    void theExampleOfTheDesignPasses() {
        assertThat(schema.faults("""
                languages: {source: fr, target: en}
                corpus: {train: hansard/train, dev: hansard/simple-dev, test: hansard/simple-test}
                tokenizer: {type: whitespace, lowercase: true}
                language-model: {type: ngram, order: 2, smoothing: jelinek-mercer}
                aligner: {type: ibm, distortion: {type: absolute}}
                engines: [{type: word}]
                decoder: {type: stack}
                metrics: [exact, categories, keystrokes, bleu, chrf]
                sweep:
                  language-model.order: [2, 3]
                  aligner.distortion.type: [absolute, relative]
                """)).isEmpty();
    }

    @Test
    void theShortFormsThatARunTakesPass() {
        assertThat(List.of(
                        "decoder: cube",
                        "decoder:",
                        "language-model: {order: 4}",
                        "recipe: normal\ndecoder: {pop-limit: 1_000}",
                        "engines: phrase",
                        "engines: {type: phrase}",
                        "engines: {0: {type: phrase}}",
                        "metrics: {bleu: {}}",
                        "metrics: [bleu, {type: chrf++}]",
                        "clean: yes",
                        "tuning: true",
                        "clean: {length: 60}",
                        "weights: {phrase.count: 0.5}",
                        "sweep: {weights.phrase.count: [0, 1], decoder: [stack, cube]}",
                        "sweep: {metrics.chrf++: [chrf++], 'engines[0].type': [word]}"))
                .allSatisfy(line -> {
                    assertThat(schema.faults(START + line)).isEmpty();
                    read(START + line);
                });
    }

    @Test
    void whatARunRefusesFails() {
        assertThat(List.of(
                        "langauge-model: ngram",
                        "language-model: {type: ngram, ordre: 2}",
                        "language-model: {ordre: 2}",
                        "language-model: {type: ngram, order: two}",
                        "language-model: {type: ngram, order: 2.5}",
                        "language-model: {type: ngram, order: 0}",
                        "language-model: {order: 1000}",
                        "aligner: {type: ibm, distortion: absolut}",
                        "decoder: {type: stack, pop-limit: 3}",
                        "decoder: {type: stak}",
                        "decoder: [stack, cube]",
                        "scorers: [{}]",
                        "whole-matches: some",
                        "recipe: slow",
                        "clean: perhaps",
                        "sweep: {language-model.ordre: [2, 3]}",
                        "sweep: {language-model.order: 2}",
                        "sweep: {decoder: [stak]}"))
                .allSatisfy(line -> {
                    assertThat(schema.faults(START + line)).isNotEmpty();
                    assertThatThrownBy(() -> read(START + line)).hasMessageContaining("experiment.yaml:3");
                });
        assertThat(schema.faults("corpus: {train: [{sorce: a.fr, target: a.en}]}"))
                .isNotEmpty();
        assertThat(schema.faults("corpus: {train: a, dev: -1}")).isNotEmpty();
    }

    @Test
    void theSchemaHasTheKeysThatARunOffersForAWrongOne() throws IOException {
        Map<String, String> places = Map.of(
                "zz: 1", "/properties",
                "corpus: {zz: 1}", "/properties/corpus/properties",
                "corpus: {train: {zz: 1}}", "/definitions/corpus/anyOf/1/properties");
        for (Map.Entry<String, String> place : places.entrySet()) {
            List<String> keys = new ArrayList<>();
            new ObjectMapper()
                    .readTree(printed)
                    .at(place.getValue())
                    .fieldNames()
                    .forEachRemaining(keys::add);
            assertThatThrownBy(() -> read("languages: {source: fr, target: en}\n" + place.getKey()))
                    .satisfies(refusal -> assertThat(refusal.getMessage()
                                    .replaceFirst(".*choices are ", "")
                                    .split(", "))
                            .containsExactlyInAnyOrderElementsOf(keys));
        }
    }

    @Test
    void aUsersPluginIsDescribedByItsRecord() throws IOException {
        SettingsSchema mine = new SettingsSchema(
                new PluginCatalog(List.of()).with(Shape.class, List.of(new Tree(new Branch(1, null)))));
        Map<String, Object> root = mine.plugin(Shape.class);
        root.putAll(object("definitions", mine.definitions()));
        assertThat(TreeWriter.json(root)).contains("A tree", "Its leaves");
        Schemas shapes = Schemas.of(TreeWriter.json(root));
        assertThat(shapes.faults("{type: my/tree, trunk: {leaves: 9, fork: {leaves: 2}}}"))
                .isEmpty();
        assertThat(shapes.faults("{type: my/tree, trunk: {leaves: 10}}")).isNotEmpty();
    }

    @Kind("shape")
    interface Shape {}

    @Plugin(name = "my/tree", description = "A tree")
    record Tree(Branch trunk) implements Shape {}

    record Branch(@Setting(value = "Its leaves", max = 9) int leaves, Branch fork) {}

    private void read(String yaml) throws IOException {
        Path file = Files.writeString(folder.resolve("experiment.yaml"), yaml);
        new ExperimentFile(file, Cli.SAMPLE.toString(), List.of(), new PluginCatalog(List.of()), Job.silent(1)).close();
    }
}
