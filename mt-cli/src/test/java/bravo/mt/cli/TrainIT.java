package bravo.mt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrainIT {
    @TempDir
    private Path folder;

    @Test
    void aKilledTrainingLeavesTheOldModelAndGoesOnToATunedMovableOne() throws IOException {
        Path model = folder.resolve("the model");
        Path settings = model.resolve("model.yaml");
        Cli.Result tiny = Cli.bravo(train(model, "--set", "corpus.limit=10"));
        assertThat(tiny.text()).contains("No pairs were held out");
        assertThat(tiny.err()).contains("not tuned");
        String old = Files.readString(settings);
        Cli.bravo("memory", "add", "--model", model, "--pair", "Bravo !", "Hear, hear!")
                .text();

        Object[] command = train(model, "--set", "weights.language-model=0.75");
        Process killed = Cli.command(command).start();
        try (BufferedReader progress = killed.errorReader()) {
            assertThat(progress.lines().anyMatch(line -> line.startsWith("tuning, round 0")))
                    .isTrue();
            killed.destroyForcibly().onExit().join();
        }
        assertThat(settings).hasContent(old);

        Cli.Result resumed = Cli.bravo(command);
        assertThat(resumed.text()).contains("reference:", "bleu");
        assertThat(resumed.err())
                .contains("engine-phrase: reused", "tuning: keeps round")
                .doesNotContain("keeps round 0");
        assertThat(Files.readString(settings)).contains("language-model: 0.75\n", "  distortion: ");
        assertThat(folder.toFile().list()).containsExactly("the model");
        Path moved = Files.move(model, folder.resolve("moved"));
        assertThat(Cli.piped("Je ne vois pas le chien.\nBravo !\n", "translate", "--model", moved)
                        .lines())
                .containsExactly("I do not see the dog.", "Hear, hear!");
    }

    @Test
    void aFolderThatIsNoModelIsLeftAlone() throws IOException {
        Path notes = Files.writeString(
                Files.createDirectory(folder.resolve("mine.training")).resolve("notes"), "keep");
        assertThat(Cli.bravo(train(folder)).refusal()).contains("other than a model");
        assertThat(Cli.bravo(train(folder.resolve("mine"))).refusal()).contains("in the way");
        assertThat(notes).hasContent("keep");
    }

    private static Object[] train(Path model, Object... more) {
        Stream<Object> flags = Stream.of(
                "train", "--corpus", Cli.SAMPLE.resolve("train"), "--from", "fr", "--to", "en", "--out", model);
        return Stream.concat(flags, Stream.of(more)).toArray();
    }
}
