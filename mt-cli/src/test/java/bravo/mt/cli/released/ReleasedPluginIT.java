package bravo.mt.cli.released;

import static bravo.mt.cli.Cli.bravo;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReleasedPluginIT {
    private static final Path RELEASED = Path.of("src/test/resources/released").toAbsolutePath();

    /** The expected scores are those that 506d22e gave. */
    @Test
    void aJarCompiledAgainstTheFirstReleaseStillTrainsTranslatesAndScores(@TempDir Path out) throws IOException {
        JsonNode scores = bravo(
                        "run", RELEASED.resolve("example-plugin.yaml"), "--plugins", RELEASED, "--out", out, "--json")
                .json();
        assertThat(scores.get("perplexity").asDouble()).isCloseTo(31.2788, within(0.001));
        assertThat(scores.get("bleu").asDouble()).isCloseTo(62.6, within(0.5));
        assertThat(scores.get("word-f").asDouble()).isCloseTo(85.3, within(0.5));
    }
}
