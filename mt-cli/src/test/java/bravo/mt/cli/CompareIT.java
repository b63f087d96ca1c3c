package bravo.mt.cli;

import static bravo.mt.cli.Cli.bravo;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareIT {
    @TempDir
    Path folder;

    private Path reference;
    private Path good;
    private Path bad;

    @BeforeEach
    void writeSystems() throws IOException {
        reference = Files.writeString(folder.resolve("ref.en"), "The House will now vote.\n".repeat(30));
        good = Files.copy(reference, folder.resolve("=1+1.en"));
        bad = Files.writeString(folder.resolve("a|b_5%.en"), "Now the room votes .\n".repeat(30));
    }

    @Test
    void aClearDifferenceIsMarkedInTheDirectionOfEachMetric() throws IOException {
        Cli.Result result = compare("--metrics", "bleu,ter");
        assertThat(result.lines())
                .filteredOn(line -> line.startsWith("a|b"))
                .hasSize(2)
                .allMatch(line -> line.endsWith("worse"));
        assertThat(result.err()).contains("a|b_5% looks tokenized").doesNotContain("=1+1 looks");
        assertThat(folder.resolve("comparison.html")).content().contains("a|b_5%", "Now the room");
    }

    @Test
    void jsonHasTheTestsOfEverySystemButTheBaseline() throws IOException {
        JsonNode json = compare("--json", "--baseline", bad, "--resamples", 99).json();
        assertThat(json.at("/systems/0/bleu/p-randomization").asDouble()).isEqualTo(0.01);
        assertThat(json.at("/systems/1/bleu").has("difference")).isFalse();
        assertThat(compare("--baseline", "other").refusal()).contains("'other'", "=1+1");
    }

    @Test
    void namesStayTextInEveryFormat() throws IOException {
        assertThat(compare("--format", "csv").text()).contains("\n\"'=1+1\",\"bleu\",100.0,");
        assertThat(compare("--format", "markdown").text()).contains("| a\\|b\\_5% |");
        assertThat(compare("--format", "latex").text()).contains("a\\textbar{}b\\_5\\% &", "95\\%");
    }

    @Test
    void evalScoresTheSentencesOfARunFolder() throws IOException {
        Files.writeString(folder.resolve("test.source"), "oui\nbravo\n");
        Files.writeString(folder.resolve("test.reference"), "yes\nhear hear\n");
        Files.writeString(folder.resolve("test.out"), "yes\nbravo\n");
        assertThat(bravo("eval", folder, "--sentences", "--metrics", "bleu,ter").lines())
                .containsExactly("line\tbleu\tter", "1\t100.00\t0.00", "2\t0.00\t100.00");
        JsonNode json = bravo("eval", folder, "--json", "--set", "metrics.bleu.tokenization=intl")
                .json();
        assertThat(json.fieldNames()).toIterable().contains("bleu", "chrf", "chrf++", "ter", "exact", "strokes");
        assertThat(json.at("/signatures/bleu").asText()).contains("nrefs:1", "tok:intl");
    }

    private Cli.Result compare(Object... flags) throws IOException {
        Stream<Object> always = Stream.of("compare", good, bad, "--ref", reference, "--out", folder);
        return bravo(Stream.concat(always, Stream.of(flags)).toArray());
    }
}
