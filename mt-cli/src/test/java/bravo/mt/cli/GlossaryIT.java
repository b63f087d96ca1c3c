package bravo.mt.cli;

import static bravo.mt.cli.Cli.bravo;
import static bravo.mt.cli.Cli.piped;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code bravo glossary}, and a user's glossary in {@code bravo translate}, on the bundled sample. */
class GlossaryIT {
    private static final String EXPERIMENT = """
            languages: {source: fr, target: en}
            corpus: {train: train}
            aligner: agreement
            engines: [phrase]
            scorers: [length, distortion]
            decoder: cube
            glossary: '%s'
            """;

    @TempDir
    static Path folder;

    private static Path model;

    @BeforeAll
    static void train() throws IOException {
        Path terms = Files.writeString(folder.resolve("kept.csv"), "fr;en\nchien;hound\n");
        Path experiment = Files.writeString(folder.resolve("terms.yaml"), EXPERIMENT.formatted(terms));
        model = folder.resolve("run");
        bravo("run", experiment, "--data", Cli.SAMPLE, "--out", model).text();
        Files.delete(terms);
    }

    @Test
    void theDefaultMethodFindsWordsAndLocutionsWithAnExampleOfEach() throws IOException {
        List<String[]> rows = bravo(
                        "glossary",
                        "--source",
                        Cli.SAMPLE.resolve("train.fr"),
                        "--target",
                        Cli.SAMPLE.resolve("train.en"))
                .lines()
                .stream()
                .map(line -> line.split("\t"))
                .toList();
        assertThat(rows)
                .extracting(row -> row[0] + " = " + row[1])
                .contains("chien = dog", "ne ... pas = not", "devant = in front of", "le = the")
                .doesNotContain("le chien = the dog");
        assertThat(rows.stream().filter(row -> row[0].equals("chien") && row[1].equals("dog")))
                .singleElement()
                .satisfies(row -> assertThat(row[4] + row[5]).contains("chien", "dog"));
        assertThat(rows.stream()
                        .collect(Collectors.groupingBy(
                                row -> row[0], Collectors.summingDouble(row -> Double.parseDouble(row[2]))))
                        .values())
                .allMatch(sum -> sum > 0 && sum < 1.001);
    }

    @Test
    void aDrawnTermbaseWithoutFunctionWordsServesAsAUsersGlossary() throws IOException {
        Path drawn = folder.resolve("drawn.tbx");
        bravo(
                        "glossary",
                        Cli.SAMPLE.resolve("train"),
                        "--from",
                        "fr",
                        "--to",
                        "en",
                        "--no-function-words",
                        "--out",
                        drawn)
                .text();
        assertThat(Files.readString(drawn)).doesNotContain("<term>le</term>");
        assertThat(piped("Je vois le chien.\n", "translate", "--model", model, "--glossary", drawn)
                        .lines())
                .containsExactly("I see the dog.");
    }

    @Test
    void aCorpusTooSmallForLocutionsGivesWordsAndSaysWhy() throws IOException {
        Path corpus = Files.writeString(
                folder.resolve("tiny.tsv"), "le chat\tthe cat\nle chien\tthe dog\nun chat\ta cat\n".repeat(50));
        Cli.Result result = bravo("glossary", corpus, "--set", "format.header=no", "--set", "method.min-count=4");
        assertThat(result.lines()).anyMatch(line -> line.startsWith("chat\tcat\t1\t100\t"));
        assertThat(result.err()).contains("only single words", "4 different pairs");
    }

    @Test
    void theModelKeepsItsGlossaryAndEveryDecoderObeysIt() throws IOException {
        String input = "Je vois le chien.\nJE VOIS LE CHIEN.\n" + "le chien et ".repeat(40) + "\n";
        for (String decoder : List.of("cube", "stack")) {
            List<String> lines = piped(input, "translate", "--model", model, "--set", "decoder=" + decoder)
                    .lines();
            assertThat(lines.subList(0, 2)).containsExactly("I see the hound.", "I SEE THE HOUND.");
            assertThat(lines.get(2).split(" ")).filteredOn("hound"::equals).hasSize(40);
        }
    }

    @Test
    void anExplanationNamesTheEntryAndWhatItWinsOver() throws IOException {
        Path terms = Files.writeString(folder.resolve("mine.tsv"), "chien de garde\tWatch Dog\nChien de garde\tcur\n");
        Cli.Result result = piped(
                "Je vois le chien de garde.\n",
                "translate",
                "--model",
                model,
                "--glossary",
                terms,
                "--explain",
                "--json");
        assertThat(result.json().get("text").asText()).isEqualTo("I see the Watch Dog.");
        List<JsonNode> bound = result.json().findParents("engine").stream()
                .filter(part -> part.get("engine").asText().equals("user-glossary"))
                .toList();
        assertThat(bound).hasSize(1);
        assertThat(bound.get(0).get("positions")).hasToString("[3,4,5]");
        assertThat(bound.get(0).get("note").asText()).contains("(mine.tsv:1) wins over 'chien' = 'hound' (kept.csv:2)");
        assertThat(result.err()).contains("(mine.tsv:2) conflicts with", "(mine.tsv:1)");
    }
}
