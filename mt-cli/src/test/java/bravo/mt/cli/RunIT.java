package bravo.mt.cli;

import static bravo.mt.cli.Cli.bravo;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunIT {
    @TempDir
    Path folder;

    @Test
    void aSweepTrainsEachModelOnceAndPrintsOneTable() throws IOException {
        Path experiment = TinyExperiment.in(
                folder, "sweep:", "  language-model.order: [2, 3]", "  aligner.distortion.type: [absolute, relative]");
        Cli.Result sweep = bravo("run", experiment, "--out", folder.resolve("out"));
        assertThat(sweep.lines()).hasSize(5).first().asString().contains("order", "distortion", "bleu", "perplexity");
        assertThat(sweep.err().lines().filter(line -> line.contains(": done")).map(line -> line.replaceAll(":.*", "")))
                .filteredOn(
                        step -> List.of("corpus", "language-model", "aligner").contains(step))
                .containsExactly("corpus", "language-model", "aligner", "aligner", "language-model");
        assertThat(folder.resolve("out/order-3_distortion-relative/experiment.yaml"))
                .content()
                .contains("order: 3", "relative");
    }

    @Test
    void theStoredExperimentRerunsAndOnlyChangesAreMadeAgain() throws IOException {
        Path out = folder.resolve("out");
        String first =
                bravo("run", TinyExperiment.in(folder), "--out", out, "--json").text();
        Path stored = out.resolve("experiment.yaml");
        Cli.Result again = bravo("run", stored, "--out", out, "--json");
        assertThat(again.text()).isEqualTo(first);
        assertThat(again.err()).doesNotContain("done");
        assertThat(bravo("run", stored, "--out", out, "--set", "language-model.order=3")
                        .err())
                .contains("language-model: done", "aligner: reused");
        Files.writeString(folder.resolve("train.fr"), "\n", StandardOpenOption.APPEND);
        Files.writeString(folder.resolve("train.en"), "Nothing.\n", StandardOpenOption.APPEND);
        assertThat(bravo("run", stored, "--out", out).err()).contains("skipped 1 of 301 pairs", "aligner: done");
    }

    @Test
    void aKilledRunGoesOnWhereItStopped() throws IOException {
        Object[] arguments = {
            "run", TinyExperiment.in(folder), "--out", folder.resolve("out"), "--set", "aligner.model3-rounds=30"
        };
        Process process = Cli.command(arguments).start();
        try (BufferedReader progress = process.errorReader(UTF_8)) {
            assertThat(progress.lines().anyMatch(line -> line.startsWith("Model 1")))
                    .isTrue();
            process.destroyForcibly().onExit().join();
        }
        Cli.Result resumed = bravo(arguments);
        assertThat(resumed.text()).contains("bleu");
        assertThat(resumed.err()).contains("corpus: reused", "language-model: reused");
        assertThat(folder.resolve("out/steps")).isDirectoryNotContaining("glob:**partial*");
    }

    @Test
    void aMistakeInASweepIsNamedBeforeAnyWork() throws IOException {
        Path experiment = TinyExperiment.in(folder, "sweep:", "  aligner.distortion.type: [absolute, relativ]");
        assertThat(bravo("run", experiment, "--out", folder.resolve("out")).refusal())
                .contains("tiny.yaml:9", "did you mean 'relative'");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void sidesOfUnequalLengthAreRefusedWithBothCounts() throws IOException {
        Path experiment = TinyExperiment.in(folder);
        Files.writeString(folder.resolve("train.en"), "One.\nTwo.\n", StandardOpenOption.APPEND);
        assertThat(bravo("run", experiment, "--out", folder.resolve("out")).refusal())
                .contains("302 lines", "has 300");
        assertThat(folder.resolve("out/model")).doesNotExist();
    }

    @Test
    void aCutModelFileIsNamedAndTheNextRunMendsIt() throws IOException {
        Path experiment = TinyExperiment.in(folder);
        Path model = folder.resolve("out/model");
        bravo("run", experiment, "--out", folder.resolve("out")).text();
        for (Path part : List.of(model.resolve("language-model"), model.resolve("model.yaml"))) {
            try (Stream<Path> files = Files.walk(part)) {
                Path file = files.filter(Files::isRegularFile).findFirst().orElseThrow();
                Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 100));
                assertThat(bravo("translate", "--model", model).refusal()).contains(file.toString(), "cut short");
            }
        }
        bravo("run", experiment, "--out", folder.resolve("out")).text();
        assertThat(Cli.piped("le chien\n", "translate", "--model", model).text())
                .contains("dog");
    }
}
