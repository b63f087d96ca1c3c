package bravo.mt.cli;

import static bravo.mt.cli.Cli.bravo;
import static bravo.mt.cli.Cli.piped;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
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
            corpus: {train: '%s'}
            aligner: agreement
            engines: [phrase]
            scorers: [length, distortion]
            decoder: cube
            glossary: '%s'
            """;

    private static final String DOGS = "Je vois le chien.\nJE VOIS LE CHIEN.\n" + "le chien et ".repeat(40) + "\n";

    @TempDir
    static Path folder;

    private static Path model;

    @BeforeAll
    static void train() throws IOException {
        Path terms = Files.writeString(folder.resolve("kept.csv"), "fr;en\nchien;hound\n");
        Path experiment = Files.writeString(
                folder.resolve("terms.yaml"), EXPERIMENT.formatted(Cli.SAMPLE.resolve("train"), terms));
        model = folder.resolve("run");
        bravo("run", experiment, "--out", model).text();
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
    void aTinyCorpusGivesATermbaseOfWordsThatTheStackDecoderObeysBesideTheModelsOwn() throws IOException {
        Path corpus = Files.writeString(
                folder.resolve("tiny.tsv"), "le chat\tthe tomcat\nle livre\tthe tome\nun chat\ta tomcat\n".repeat(50));
        Path drawn = folder.resolve("drawn.tbx");
        Cli.Result result = bravo(
                "glossary",
                corpus,
                "--from",
                "fr",
                "--to",
                "en",
                "--set",
                "format.header=no",
                "--set",
                "method.min-count=4",
                "--no-function-words",
                "--out",
                drawn);
        assertThat(result.text()).isEmpty();
        assertThat(result.err()).contains("only single words", "4 different pairs");
        assertThat(Files.readString(drawn)).doesNotContain("<term>le</term>");

        List<String> lines = piped(
                        DOGS + "Je vois le chat.\n",
                        "translate",
                        "--model",
                        model,
                        "--glossary",
                        drawn,
                        "--set",
                        "decoder=stack")
                .lines();
        assertHounds(lines);
        assertThat(lines.get(3)).isEqualTo("I see the tomcat.");
    }

    @Test
    void theModelKeepsItsGlossaryAndAnExplanationNamesWhatWinsOverIt() throws IOException {
        Path terms = Files.writeString(folder.resolve("mine.tsv"), "chien de garde\tWatch Dog\nChien de garde\tcur\n");
        Cli.Result result = piped(
                DOGS + "Je vois le chien de garde.\n",
                "translate",
                "--model",
                model,
                "--glossary",
                terms,
                "--explain",
                "--json");
        List<JsonNode> answers = new ObjectMapper()
                .readerFor(JsonNode.class)
                .<JsonNode>readValues(result.text())
                .readAll();
        assertHounds(answers.stream().map(answer -> answer.get("text").asText()).toList());
        assertThat(answers.get(3).get("text").asText()).isEqualTo("I see the Watch Dog.");
        List<JsonNode> bound = answers.get(3).findParents("engine").stream()
                .filter(part -> part.get("engine").asText().equals("user-glossary"))
                .toList();
        assertThat(bound).hasSize(1);
        assertThat(bound.get(0).get("positions")).hasToString("[3,4,5]");
        assertThat(bound.get(0).get("note").asText()).contains("(mine.tsv:1) wins over 'chien' = 'hound' (kept.csv:2)");
        assertThat(result.err()).contains("(mine.tsv:2) conflicts with", "(mine.tsv:1)");
    }

    private static void assertHounds(List<String> lines) {
        assertThat(lines).startsWith("I see the hound.", "I SEE THE HOUND.");
        assertThat(lines.get(2).split(" ")).filteredOn("hound"::equals).hasSize(40);
    }
}
