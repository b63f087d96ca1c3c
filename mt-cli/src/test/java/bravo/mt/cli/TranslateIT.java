package bravo.mt.cli;

import static bravo.mt.cli.Cli.bravo;
import static bravo.mt.cli.Cli.piped;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code bravo translate} with a phrase model of the bundled sample. */
class TranslateIT {
    private static final String EXPERIMENT = """
            languages: {source: fr, target: en}
            corpus: {train: train, test: test}
            aligner: agreement
            engines: [phrase]
            scorers: [length, distortion]
            decoder: cube
            metrics: [bleu]
            """;
    private static final String FRAGILE = """
            package mine;
            import bravo.mt.api.search.*;
            import java.util.List;
            @bravo.mt.api.Plugin(name = "fragile", description = "Fails on one word")
            public record Fragile() implements ScorerTrainer, Scorer, Scoring {
                public Scorer load(java.nio.file.Path folder) { return this; }
                public List<Feature> features() { return List.of(); }
                public Scoring prepare(List<String> input, List<Option> options) {
                    if (input.contains("boum")) throw new IllegalStateException("broken");
                    return this;
                }
            }
            """;
    private static final String DOG = "Je vois le chien.";

    @TempDir
    static Path folder;

    private static Path model;

    @BeforeAll
    static void train() throws IOException {
        Path experiment = Files.writeString(folder.resolve("phrases.yaml"), EXPERIMENT);
        model = folder.resolve("run");
        bravo("run", experiment, "--data", Cli.SAMPLE, "--out", model).text();
    }

    private static List<String> translate(String... lines) throws IOException {
        List<String> output = piped(String.join("\n", lines) + "\n", "translate", "--model", model)
                .lines();
        assertThat(output).hasSameSizeAs(lines);
        return output;
    }

    @Test
    void aDocumentComesBackInItsFormatWithItsTagsAroundTheSameWords() throws IOException {
        Path page = Files.writeString(folder.resolve("page.HTML"), "<p>Je vois le <b>chien</b>.</p>\n");
        Path out = folder.resolve("out.html");
        assertThat(Cli.bravo("translate", "--model", model, page, "--out", out).text())
                .isEmpty();
        assertThat(out).content().startsWith("<p>I ").endsWith(" <b>dog</b>.</p>\n");
        assertThat(Cli.piped("msgid \"" + DOG + "\"\nmsgstr \"\"\n", "translate", "--model", model, "--format", "po")
                        .text())
                .containsSubsequence("Language: en", "#, fuzzy", DOG, "dog.");
    }

    @Test
    void aMarkdownFileIsADocumentUnlessAnOptionAsksForLines() throws IOException {
        Path notes = Files.writeString(folder.resolve("notes.md"), "Je vois\nle *chien*.\n");
        assertThat(Cli.bravo("translate", "--model", model, notes).lines()).containsExactly("I see the *dog*.");
        assertThat(Cli.bravo("translate", "--model", model, notes, "--json").lines())
                .hasSize(2);
    }

    @Test
    void neitherTheInputNorAnOlderOutputIsLost() throws IOException {
        Path bad = Files.writeString(folder.resolve("bad.xlf"), "<xliff>\n<file>");
        Path old = Files.writeString(folder.resolve("old.xlf"), "old");
        assertThat(Cli.bravo("translate", "--model", model, bad, "--out", bad).refusal())
                .contains("would be lost");
        assertThat(Cli.bravo("translate", "--model", model, bad, "--out", old).refusal())
                .contains("bad.xlf:2");
        assertThat(old).hasContent("old");
    }

    @Test
    void barsInTheTextDoNotAddAFieldToAnNBestList() throws IOException {
        String[] fields = piped("Je vois ||| le chien.\n", "translate", "--model", model, "--n-best", 1)
                .text()
                .split("\\|{3}");
        assertThat(fields).hasSize(4);
        assertThat(fields[1]).contains("&#124;&#124;&#124;");
    }

    @Test
    void checkNamesTheFlaggedLinesAndLeavesTheOutputAsItIs() throws IOException {
        String input = DOG + "\n\nJe vois Zorglub et le zébulon.\n";
        Cli.Result checked = piped(input, "translate", "--model", model, "--check");
        assertThat(checked.text())
                .isEqualTo(piped(input, "translate", "--model", model).text());
        assertThat(checked.err().lines())
                .containsExactly("line 3: 'zébulon' is not translated", "lines flagged: 1 of 3");
        assertThat(piped("Je vois le zébulon.\n", "translate", "--model", model, "--check", "--json")
                        .json()
                        .at("/findings/0/kind")
                        .asText())
                .isEqualTo("untranslated");
    }

    @Test
    void checkAlsoFlagsTheTranslationsThatADocumentHas() throws IOException {
        String catalog = """
                msgid "Je vois le chien."
                msgstr ""

                #, c-format
                msgid "Je vois 12 zébulons et %s."
                msgstr "I see 13 zébulons."
                """;
        assertThat(piped(catalog, "translate", "--model", model, "--format", "po", "--check")
                        .err()
                        .lines())
                .containsSubsequence(
                        "sentence 2 (Je vois 12 zébulons et %s.): the number '12' has become '13'",
                        "sentence 2 (Je vois 12 zébulons et %s.): the placeholder '%s' is missing",
                        "sentence 2 (Je vois 12 zébulons et %s.): 'zébulons' is not translated",
                        "sentences flagged: 1 of 2");
    }

    @Test
    void theChecksAreAMetricThatNeedsTheSourceAndNoReference() throws IOException {
        Path source = Files.writeString(folder.resolve("checked.fr"), DOG + "\nLe chat dort.\n");
        String output = "I see the dog.\nThe chat sleeps.\n";
        JsonNode scores = piped(output, "eval", "--metrics", "checks", "--source", source, "--model", model, "--json")
                .json();
        assertThat(scores.get("checks").asDouble()).isEqualTo(50);
        assertThat(scores.at("/flagged/untranslated").asInt()).isOne();
        assertThat(piped(output, "eval", "--metrics", "checks", "--ref", source).refusal())
                .contains("--source");
    }

    @Test
    void anEmptyOrBlankLineGivesAnEmptyLine() throws IOException {
        assertThat(translate("", " \t", DOG, "\u00a0")).containsExactly("", "", "I see the dog.", "");
    }

    @Test
    void syntaxNamesNumbersAddressesPlaceholdersAndEmojiComeThroughUnchanged() throws IOException {
        List<String> kept = List.of(
                "[X]",
                "(Q)",
                "|||",
                "|",
                "<b>",
                "</s>",
                "<unk>",
                "&amp;",
                "\\",
                "Zorglub",
                "McDonald",
                "42",
                "😀",
                "👩‍👩‍👧",
                "https://example.org/a_b?c=1&D=2",
                "%1$s",
                "{0}");
        List<String> output = translate(
                kept.stream().map(each -> "Je vois " + each + " et le chien.").toArray(String[]::new));
        for (int line = 0; line < kept.size(); line++) {
            assertThat(output.get(line)).containsOnlyOnce(kept.get(line)).contains("dog");
        }
    }

    @Test
    void apostrophesSpacesAndCapitalsChangeNoWordAndCapitalsAreKept() throws IOException {
        List<String> output = translate(
                "Je bois de l'eau.",
                "Je bois de l’eau.",
                "JE VOIS LE CHIEN.",
                "Ça va ?",
                "Ça va\u00a0?",
                "Ça va\u202f?",
                "Ça va?",
                "Ça\u2009 va ?");
        assertThat(output.get(0)).contains("water").isEqualTo(output.get(1));
        assertThat(output.get(2)).isEqualTo("I SEE THE DOG.");
        assertThat(output.subList(3, 8)).containsOnly(output.get(3));
    }

    @Test
    void thousandsOfWordsWithNoFullStopAreAllTranslated() throws IOException {
        List<String> output = translate("je vois le chien ".repeat(250), "je vois le chien ".repeat(2500));
        assertThat(output.get(0).split("dog", -1)).hasSize(251);
        assertThat(output.get(1).split("dog", -1)).hasSize(2501);
    }

    @Test
    void aReaderThatLeavesEarlyStopsItQuietly() throws IOException {
        Path input = Files.writeString(folder.resolve("many"), (DOG + "\n").repeat(20_000));
        Process process = Cli.command("translate", "--model", model, input).start();
        try (BufferedReader out = process.inputReader(UTF_8)) {
            assertThat(out.readLine()).isEqualTo("I see the dog.");
        }
        assertThat(process.getErrorStream()).isEmpty();
        assertThat(process.onExit().join().exitValue()).isZero();
    }

    @Test
    void aBadByteOrAStrangeLineEndShiftsNoLine() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.writeBytes("Ça va déjà, été\u2028le\fchien\0\nle ".getBytes(UTF_8));
        bytes.write(0xff);
        bytes.writeBytes(("\n" + DOG).getBytes(UTF_8));
        Path input = Files.write(folder.resolve("bad"), bytes.toByteArray());
        assertThat(bravo("translate", "--model", model, input).lines())
                .hasSize(3)
                .endsWith("I see the dog.");
    }

    @Test
    void aLineOnWhichAPluginThrowsIsCopiedAndNamedAndTheRestAreTranslated() throws IOException {
        Path plugins = PluginJar.build(folder, "Fragile", FRAGILE, "bravo.mt.api.search.ScorerTrainer", false);
        Cli.Result result = piped(
                DOG + "\nle boum\n" + DOG + "\n",
                "translate",
                "--model",
                model,
                "--plugins",
                plugins,
                "--set",
                "scorers=[length, distortion, fragile]");
        assertThat(result.out().lines()).containsExactly("I see the dog.", "le boum", "I see the dog.");
        assertThat(result.err()).contains("line 2", "broken").doesNotContain("\tat ");
        assertThat(result.status()).isOne();
    }

    @Test
    void listsAreTheSameOnAnyNumberOfThreads() throws IOException {
        Path test = Cli.SAMPLE.resolve("test.fr");
        assertThat(bravo("translate", "--model", model, "--n-best", 10, "--threads", 1, test)
                        .lines())
                .hasSizeGreaterThan(500)
                .isEqualTo(bravo("translate", "--model", model, "--n-best", 10, "--threads", 5, test)
                        .lines());
    }

    @Test
    void anExplanationTellsThePartsTheirScoresAndWhatCameSecond() throws IOException {
        assertThat(piped(DOG, "translate", "--model", model, "--explain").text())
                .contains("chien", "[phrase, ", "      or: ", "  length: ", "  runner-up: ");
        JsonNode best = piped(DOG, "translate", "--model", model, "--explain", "--json", "--n-best", 2)
                .json();
        assertThat(best.at("/runner-up/text"))
                .isEqualTo(best.at("/n-best/1/text"))
                .isNotEqualTo(best.get("text"));
        double margin =
                best.at("/runner-up/score").asDouble() - best.get("score").asDouble();
        assertThat(best.get("parts").findValues("difference"))
                .isNotEmpty()
                .allSatisfy(difference -> assertThat(difference.asDouble()).isNegative());
        assertThat(margin).isNegative();
    }
}
