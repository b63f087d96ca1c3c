package bravo.mt.cli;

import static bravo.mt.cli.Cli.bravo;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InteractiveIT {
    @TempDir
    Path folder;

    @Test
    void aTranslatorWhoWantsTheModelsOutputOnlyConfirmsAndAnotherTypes() throws IOException {
        Path run = folder.resolve("run");
        bravo("run", TinyExperiment.in(folder), "--data", folder, "--out", run).text();
        JsonNode content = simulate(run, run.resolve("test.out"));
        assertThat(content.get("letters").asInt() + content.get("acceptances").asInt())
                .isZero();
        assertThat(content.get("confirmations").asInt()).isEqualTo(10);
        assertThat(simulate(run, folder.resolve("test.en"))
                        .get("letters-percent")
                        .asDouble())
                .isBetween(1.0, 60.0);
    }

    @Test
    void aSimulationWithoutAModelIsRefused() throws IOException {
        assertThat(bravo("eval", "--interactive").refusal()).contains("--model, --source and one --ref");
    }

    private JsonNode simulate(Path run, Path wanted) throws IOException {
        return bravo(
                        "eval",
                        "--interactive",
                        "--model",
                        run,
                        "--source",
                        folder.resolve("test.fr"),
                        "--ref",
                        wanted,
                        "--json")
                .json();
    }
}
