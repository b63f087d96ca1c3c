package bravo.mt.cli;

import static bravo.mt.cli.Cli.bravo;
import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.support.AtomicFiles;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EstimateIT {
    @Test
    void aRunAndEvalEstimateAlikeWithTheRunsModelWhichLeavesTheScoreAlone(@TempDir Path folder) throws IOException {
        Path run = folder.resolve("run");
        bravo("demo", "--out", run, "--set", "metrics=[estimate]").text();
        JsonNode stored =
                new ObjectMapper().readTree(run.resolve("metrics.json").toFile());

        JsonNode informed = bravo("eval", run, "--json").json();
        assertThat(informed.required("estimated")).isEqualTo(stored.required("estimated"));
        assertThat(informed.at("/signatures/estimate").asText()).endsWith("lang:en|model:yes");

        AtomicFiles.delete(run.resolve("model"));
        JsonNode plain = bravo("eval", run, "--language", "en", "--json").json();
        assertThat(plain.at("/signatures/estimate").asText()).endsWith("lang:en|model:no");
        assertThat(plain.required("estimate")).isEqualTo(informed.required("estimate"));
    }
}
