package bravo.mt.report.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bravo.mt.api.eval.Segment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SystemOutputsTest {
    @TempDir
    private Path folder;

    @Test
    void aSweepGivesItsRunsAndAPlainFileBorrowsTheirTestSet() throws IOException {
        run("sweep/order-2", "the dog");
        run("sweep/order-3", "the dog");
        Path other = Files.writeString(folder.resolve("other.en"), "a hound\n");

        List<SystemOutput> systems = SystemOutputs.read(List.of(folder.resolve("sweep"), other), null, List.of(), null);

        assertThat(systems).extracting(SystemOutput::name).containsExactly("order-2", "order-3", "other");
        assertThat(systems.get(2).segments()).containsExactly(new Segment("le chien", "a hound", List.of("the dog")));
    }

    @Test
    void aSweepGivesOnlyTheRunsOfItsScoresAndInTheirOrder() throws IOException {
        for (String name : List.of("sweep", "sweep/beam-5", "sweep/beam-10", "sweep/beam-1")) {
            run(name, "the dog");
        }
        Files.writeString(folder.resolve("sweep/metrics.json"), "{\"beam-5\":{\"bleu\":1},\"beam-10\":{\"bleu\":2}}");

        assertThat(SystemOutputs.read(List.of(folder.resolve("sweep")), null, List.of(), null))
                .extracting(SystemOutput::name)
                .containsExactly("beam-5", "beam-10");
    }

    @Test
    void runsOnDifferentTestSetsAreRefused() throws IOException {
        List<Path> runs = List.of(run("a", "the dog"), run("b", "the cat"));

        assertThatThrownBy(() -> SystemOutputs.read(runs, null, List.of(), null))
                .hasMessageContaining("test both runs on one set");
    }

    @Test
    void namesGrowUntilTheyDiffer() {
        assertThat(SystemNames.of(List.of(Path.of("a/test.out"), Path.of("b/test.out"))))
                .containsExactly("a/test", "b/test");
        assertThat(SystemNames.of(List.of(Path.of("out.old"), Path.of("out.new"))))
                .containsExactly("out.old", "out.new");
        assertThat(SystemNames.of(List.of(Path.of("x"), Path.of("x")))).containsExactly("x (1)", "x (2)");
    }

    private Path run(String name, String reference) throws IOException {
        RunTexts texts = new RunTexts(Files.createDirectories(folder.resolve(name)));
        Files.writeString(texts.source(), "le chien\n");
        Files.writeString(texts.reference(), reference + "\n");
        Files.writeString(texts.output(), "dog\n");
        return texts.folder();
    }
}
