package bravo.mt.cli;

import static bravo.mt.cli.Cli.bravo;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bravo.mt.api.search.Translation;
import bravo.mt.translator.model.Model;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LearningIT {
    private static final String SENTENCE = "Tom a un ornithorynque.";

    @TempDir
    private static Path shared;

    @TempDir
    private Path folder;

    @BeforeAll
    static void train() throws IOException {
        bravo(
                        "run",
                        TinyExperiment.in(shared),
                        "--out",
                        shared.resolve("run"),
                        "--set",
                        "engines=[word, phrase, glossary]")
                .text();
    }

    @ParameterizedTest
    @ValueSource(strings = {"word", "phrase", "glossary"})
    void onePairTeachesAWordAndTheNewestCorrectionWinsUntilItIsRemoved(String engine) throws IOException {
        Model model = TrainedRun.open(TrainedRun.copy(shared.resolve("run"), folder), "engines=[" + engine + "]");
        Translation before = best(model);
        assertThat(before.features().keySet()).noneMatch(name -> name.startsWith("memory"));

        model.add("Je suis un ornithorynque.", "I am a platypus.");
        assertThat(best(model).parts()).anySatisfy(part -> {
            assertThat(part.engine()).isEqualTo("memory");
            assertThat(part.words()).contains("platypus");
            assertThat(part.note()).contains("Je suis un ornithorynque.");
        });

        model.add("Il est un ornithorynque.", "He is a platypus.");
        model.add("Elle a un ornithorynque.", "She has a platypus.");
        int newest = model.memory()
                .add("Je vois l'ornithorynque.", "I see the duckbill.")
                .number();
        assertThat(best(model).text()).contains("duckbill");

        model.memory().remove(List.of(newest));
        assertThat(best(model).text()).contains("platypus");
        model.memory().remove(List.of(newest - 1, newest - 2, newest - 3));
        assertThat(best(model).text()).isEqualTo(before.text());
        assertThat(best(model).score()).isCloseTo(before.score(), within(1e-9));
    }

    @Test
    void aSimulationLearnsEachPairAfterItsSentenceAndLeavesTheModelAlone() throws Exception {
        Path model = TrainedRun.copy(shared.resolve("run"), folder);
        Path source = Files.write(folder.resolve("a.fr"), List.of("Je suis un ornithorynque.", "", SENTENCE));
        Path target = Files.write(folder.resolve("a.en"), List.of("I am a platypus.", "", "Tom has a platypus."));
        Path plot = folder.resolve("curve.svg");
        Path output = folder.resolve("output");
        JsonNode scores = bravo(
                        "memory",
                        "simulate",
                        "--model",
                        model,
                        "--source",
                        source,
                        "--target",
                        target,
                        "--svg",
                        plot,
                        "--out",
                        output,
                        "--set",
                        "engines=[word]",
                        "--json")
                .json();

        assertThat(scores.get("gain").asDouble()).isPositive();
        assertThat(scores.at("/stretches/0/gain").asDouble()).isZero();
        List<String> lines = Files.readAllLines(output);
        assertThat(lines.get(0)).doesNotContain("platypus");
        assertThat(lines.get(lines.size() - 1)).contains("platypus");
        assertThat(DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(plot.toFile())
                        .getElementsByTagName("polyline")
                        .getLength())
                .isEqualTo(3);
        assertThat(best(TrainedRun.open(model)).text()).doesNotContain("platypus");
        assertThat(bravo(
                                "memory",
                                "simulate",
                                "--model",
                                model,
                                "--source",
                                source,
                                "--target",
                                target,
                                "--out",
                                target)
                        .refusal())
                .contains("is an input");
    }

    private static Translation best(Model model) {
        return model.translate(SENTENCE, 1, true).get(0);
    }
}
