package bravo.mt.cli;

import static bravo.mt.cli.Cli.bravo;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Figures 4 to 6 of the 1990 paper, on the real Hansard: fewer of its pairs than bench/brown1990 takes. */
class HansardLexiconIT {
    @TempDir
    Path out;

    @Test
    void theFirstExperimentLearnsThePapersWords() throws IOException {
        Cli.launched(
                        "run",
                        "../experiments/brown1990-lexicon.yaml",
                        "--data",
                        Cli.data(),
                        "--out",
                        out,
                        "--set",
                        "corpus.limit=12000")
                .text();
        JsonNode the = bravo("lexicon", "--model", out, "the", "--json").json();
        assertThat(first(the, "translations", 2)).containsExactly("le", "la");
        assertThat(first(the, "fertilities", 1)).containsExactly("1");
        JsonNode not = bravo("lexicon", "--model", out, "not", "--json").json();
        assertThat(first(not, "translations", 2)).containsExactlyInAnyOrder("ne", "pas");
        assertThat(first(not, "fertilities", 1)).containsExactly("2");
        assertThat(first(bravo("lexicon", "--model", out, "hear", "--json").json(), "translations", 3))
                .contains("bravo");
    }

    private static List<String> first(JsonNode entry, String table, int count) {
        return entry.get(table)
                .propertyStream()
                .map(Map.Entry::getKey)
                .limit(count)
                .toList();
    }
}
