package bravo.mt.cli;

import static bravo.mt.cli.Cli.bravo;
import static bravo.mt.cli.Cli.piped;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A morphology beside the word engine, which no recipe pairs it with. */
class FormsIT {
    @TempDir
    static Path folder;

    private static Path run;

    @BeforeAll
    static void train() throws IOException {
        Files.writeString(
                folder.resolve("train.fr"),
                "le chien\nle chat\nun chien\nun chat\nle livre\nun livre\nle chiens\n".repeat(5));
        Files.writeString(
                folder.resolve("train.en"), "the dog\nthe cat\na dog\na cat\nthe book\na book\nthe dogs\n".repeat(5));
        Path experiment = Files.writeString(folder.resolve("forms.yaml"), """
                languages: {source: fr, target: en}
                corpus: {train: train}
                engines: [word]
                morphology: learned
                """);
        run = folder.resolve("run");
        bravo("run", experiment, "--out", run).text();
    }

    @Test
    void anExplanationSaysWhatWasBorrowedWhileNamesAndNumbersAreCarriedThrough() throws IOException {
        assertThat(piped("le chats\nle Chats 42\n", "translate", "--model", run, "--explain")
                        .text())
                .contains("the cat\n", "cat(2) <- chats  [morphology", "borrowed from chat = cat", "Chats(2)", "42(3)");
    }

    @Test
    void formsShowsRelativesAndLoans() throws IOException {
        assertThat(bravo("forms", "--model", run, "livres").text()).contains("- for -s", "livre = book");
    }

    @Test
    void formsRefusesSeveralWords() throws IOException {
        assertThat(bravo("forms", "--model", run, "le chat").refusal()).contains("not one word");
    }
}
