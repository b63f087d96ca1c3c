package bravo.mt.cli;

import static bravo.mt.cli.Cli.bravo;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CorpusIT {
    @TempDir
    Path folder;

    @Test
    void aSplitCorpusHasNoTestSentenceInTraining() throws IOException {
        Path sample = Cli.SAMPLE.resolve("train");
        bravo(
                        "corpus",
                        "split",
                        sample,
                        "--from=fr",
                        "--to=en",
                        "--dev-pairs=20",
                        "--test-pairs=30",
                        "--ending=tsv",
                        "--out",
                        folder)
                .text();
        JsonNode check = bravo(
                        "corpus", "check", folder.resolve("train.tsv"), "--test", folder.resolve("test.tsv"), "--json")
                .json();
        assertThat(check.get("pairs").asInt()).isEqualTo(1650);
        assertThat(check.get("test-in-training").get("count").asInt()).isZero();
        assertThat(check.get("slips")).isEmpty();
    }

    @Test
    void anExperimentCleansAListOfCorporaHoldsOutATestSetAndReruns() throws IOException {
        Path experiment = TinyExperiment.in(folder, "clean: {length: 60}");
        Files.writeString(folder.resolve("more.tsv"), "Très bien.\tVery well.\nOK.\tOK.\n", StandardCharsets.UTF_16);
        Path out = folder.resolve("out");
        Cli.Result run =
                bravo("run", experiment, "--out", out, "--set", "corpus={train: [train, more.tsv], dev: 10, test: 5}");
        assertThat(run.text()).contains("bleu");
        assertThat(run.err()).contains("of 302 pairs", "untranslated");
        assertThat(out.resolve("dropped.tsv")).content().contains("302\tuntranslated\tOK.\tOK.");
        assertThat(Files.readAllLines(out.resolve("test.out"))).hasSize(5);
        assertThat(Schemas.ofExperiments().faults(Files.readString(out.resolve("experiment.yaml"))))
                .isEmpty();
        Cli.Result again = bravo("run", out.resolve("experiment.yaml"), "--out", out);
        assertThat(again.text()).isEqualTo(run.text());
        assertThat(again.err()).doesNotContain("done");
    }

    @Test
    void parallelFilesAreFoundWhateverTheCaseOfTheirCodes() throws IOException {
        Files.writeString(folder.resolve("pets.fr"), "chat\n");
        Files.writeString(folder.resolve("pets.EN"), "cat\n");
        for (Path path : new Path[] {folder.resolve("pets"), folder}) {
            assertThat(bravo("corpus", "convert", path, "--from=FR", "--to=en").lines())
                    .endsWith("chat\tcat");
        }
    }

    @Test
    void anEmptyCorpusGetsANote() throws IOException {
        Cli.Result result =
                bravo("corpus", "convert", Files.createFile(folder.resolve("empty.tsv")), "--from=fr", "--to=en");
        assertThat(result.status()).isZero();
        assertThat(result.err()).contains("there are no pairs in", "empty.tsv");
    }

    @Test
    void anAddressWithoutItsChecksumIsRefusedBeforeAnyWork() throws IOException {
        Path out = folder.resolve("out");
        assertThat(bravo(
                                "run",
                                TinyExperiment.in(folder),
                                "--out",
                                out,
                                "--set",
                                "corpus.dev={url: 'http://localhost/a.tsv'}")
                        .refusal())
                .contains("sha256");
        assertThat(out).doesNotExist();
    }
}
