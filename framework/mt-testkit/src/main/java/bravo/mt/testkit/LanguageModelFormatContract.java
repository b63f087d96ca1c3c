package bravo.mt.testkit;

import static bravo.mt.testkit.Checks.require;

import bravo.mt.api.BadInputException;
import bravo.mt.api.InputFile;
import bravo.mt.api.Job;
import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.lm.LanguageModelFormat;
import bravo.mt.api.lm.LanguageModelTrainer;
import bravo.mt.api.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * Checks a {@link LanguageModelFormat}: a model comes back from its file, which the format tells from others, and a
 * refused model leaves an older file whole.
 */
public abstract class LanguageModelFormatContract extends PluginContract<LanguageModelFormat> {
    /** For a subclass, which JUnit makes. */
    protected LanguageModelFormatContract() {
        super(LanguageModelFormat.class);
    }

    /** Trains models of a sort that the format can hold to three decimal places. */
    protected abstract LanguageModelTrainer trainer();

    @Test
    void aModelComesBackFromItsFile() throws IOException {
        LanguageModel model = model();
        Path moved = Files.move(written(model, 1), newFolder().resolve("moved"));
        LanguageModelProbe.ask(model)
                .requireSame(
                        LanguageModelProbe.ask(plugin().read(Samples.file(moved), Job.silent(1))),
                        1e-3,
                        "a model scores otherwise once it is written and read");
    }

    @Test
    void recognizesItsOwnFilesAndNoOthers() throws IOException {
        require(plugin().recognizes(Samples.file(written(model(), 1))), "recognizes() is false for what write() wrote");
        for (String text : List.of("", "a line of plain text\n")) {
            InputFile other = Samples.file(Files.writeString(newFolder().resolve("other"), text));
            require(
                    !Checks.surviving("any file to recognize", () -> plugin().recognizes(other)),
                    "recognizes() is true for a file that holds '%s'; look for a mark at its start",
                    text);
        }
    }

    @Test
    void anyNumberOfThreadsWritesTheSameBytes() throws IOException {
        LanguageModel model = model();
        require(Files.mismatch(written(model, 1), written(model, 3)) < 0, "1 thread and 3 write other bytes");
    }

    @Test
    void aForeignModelIsHeldOrRefusedWithTheOlderFileWhole() throws IOException {
        Path file = written(model(), 1);
        byte[] older = Files.readAllBytes(file);
        LanguageModel foreign = new UniformModel();
        try {
            plugin().write(foreign, file, Job.silent(1));
        } catch (BadInputException e) {
            require(
                    Files.exists(file) && Arrays.equals(older, Files.readAllBytes(file)),
                    "a refused model spoils the older file; write under another name, and then move");
            return;
        } catch (RuntimeException e) {
            throw new AssertionError("refuse a model that the format cannot hold with a BadInputException", e);
        }
        LanguageModelProbe.ask(foreign)
                .requireSame(
                        LanguageModelProbe.ask(plugin().read(Samples.file(file), Job.silent(1))),
                        1e-3,
                        "a model of another sort is written, but does not come back; refuse it");
    }

    private LanguageModel model() throws IOException {
        Text text = Samples.corpus().target();
        Path folder = newFolder();
        trainer().train(text, ToyGrammar.heldOut(text), folder, Job.silent(1));
        return trainer().load(folder);
    }

    private Path written(LanguageModel model, int threads) throws IOException {
        Path file = newFolder().resolve("model");
        plugin().write(model, file, Job.silent(threads));
        return file;
    }
}
