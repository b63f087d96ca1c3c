package bravo.mt.cli;

import static bravo.mt.cli.Cli.bravo;
import static bravo.mt.cli.Cli.piped;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bravo.mt.support.AtomicFiles;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The demo, and what can be done with its model once that has been moved. */
class DemoIT {
    @TempDir
    static Path folder;

    private static Path run;
    private static Path model;
    private static String printed;

    @BeforeAll
    static void runTheDemoAndMoveItsModel() throws IOException {
        run = folder.resolve("run");
        printed = bravo("demo", "--out", run).text();
        model = Files.move(run.resolve("model"), folder.resolve("moved model"));
        AtomicFiles.delete(run.resolve("steps"));
    }

    @Test
    void printsTranslationsScoresAndNextSteps() {
        assertThat(printed).contains("model-written", "Bravo:", "bleu", "keystrokes", "translate --model");
        assertThat(run.resolve("report.html")).content().contains("<table>");
    }

    @Test
    void evalGivesTheScoresOfTheRun() throws IOException {
        JsonNode stored =
                new ObjectMapper().readTree(run.resolve("metrics.json").toFile());
        JsonNode again = bravo(
                        "eval", "--hyp", run.resolve("test.out"), "--ref", Cli.SAMPLE.resolve("test.en"), "--json")
                .json();
        for (String score : List.of("bleu", "chrf", "exact", "keystrokes", "strokes")) {
            assertThat(again.required(score)).isEqualTo(stored.required(score));
        }
        assertThat(again.get("bleu").asDouble()).isGreaterThan(40);
    }

    @Test
    void theMovedModelTranslatesAsTheRunDidOnAnyNumberOfThreads() throws IOException {
        assertThat(bravo("translate", "--model", model, "--threads", 3, Cli.SAMPLE.resolve("test.fr"))
                        .lines())
                .isEqualTo(Files.readAllLines(run.resolve("test.out")));
    }

    @Test
    void keepsEmptyLinesUnknownWordsAndLongLines() throws IOException {
        List<String> lines = piped(
                        "\nJe vois Zorglub.\n" + "le chien ".repeat(60) + "\n", "translate", "--model", model)
                .lines();
        assertThat(lines).hasSize(3);
        assertThat(lines.get(0)).isEmpty();
        assertThat(lines.get(1)).contains("Zorglub");
        assertThat(lines.get(2).split(" ", -1)).hasSizeGreaterThan(80);
    }

    @Test
    void anNBestListHasDistinctTranslationsBestFirst() throws IOException {
        List<String[]> list =
                piped("Je ne vois pas le chien.\n", "translate", "--model", model, "--n-best", 5).lines().stream()
                        .map(line -> line.split(" \\|\\|\\| ", -1))
                        .toList();
        assertThat(list).extracting(fields -> fields[1]).hasSize(5).doesNotHaveDuplicates();
        assertThat(list).extracting(fields -> -Double.parseDouble(fields[3])).isSorted();
    }

    @Test
    void anExplanationShowsTheAlignmentInThePapersNotation() throws IOException {
        assertThat(piped("Je ne vois pas le chien.\n", "translate", "--model", model, "--explain")
                        .text())
                .contains(
                        "(je ne vois pas le chien . | ", "the(5) dog(6)", "Pr(fertility = 1 | dog)", "Pr(chien | dog)");
    }

    @Test
    void theFactorsOfAnExplanationMultiplyToItsScore() throws IOException {
        JsonNode best = piped("Je ne vois pas le chien.\n", "translate", "--model", model, "--explain", "--json")
                .json();
        assertThat(best.findValues("log-probability").stream()
                        .mapToDouble(JsonNode::asDouble)
                        .sum())
                .isCloseTo(best.get("score").asDouble(), within(1e-3));
    }

    @Test
    void theLexiconHasTranslationsAndFertilities() throws IOException {
        JsonNode entry = bravo("lexicon", "--model", model, "dog", "--json").json();
        assertThat(entry.at("/translations/chien").asDouble()).isGreaterThan(0.5);
        assertThat(entry.at("/fertilities/1").asDouble()).isGreaterThan(0.5);
    }
}
