package bravo.mt.cli;

import static bravo.mt.cli.Cli.bravo;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A glossary engine beside a phrase engine, on a corpus in which the verb decides what <i>avocat</i> means. */
class GuideWordsIT {
    @TempDir
    static Path folder;

    @BeforeAll
    static void train() throws IOException {
        List<String> pairs = new ArrayList<>();
        for (int each = 0; each < 120; each++) {
            String name = "name" + (char) ('a' + each % 13);
            String time = "day" + (char) ('a' + each % 11);
            String verb = each % 3 == 0 ? "mange" : "paie";
            String english = each % 3 == 0 ? "eats" : "pays";
            pairs.add(String.join(" ", name, verb, time, "avocat\t" + name, english, time)
                    + (each % 3 == 0 ? " avocado" : " lawyer"));
            pairs.add(String.join(" ", name, verb, "pain\t" + name, english, "bread"));
        }
        Files.write(folder.resolve("pairs.tsv"), pairs);
        Path experiment = Files.writeString(folder.resolve("avocat.yaml"), """
                languages: {source: fr, target: en}
                corpus: {train: pairs.tsv}
                tokenizer: {type: whitespace, lowercase: true}
                language-model: {type: ngram, order: 2}
                aligner: {type: agreement}
                engines: [glossary, phrase]
                scorers: [length, distortion, guide-words]
                decoder: {type: cube}
                """);
        bravo("run", experiment, "--out", folder.resolve("run")).text();
    }

    @Test
    void aTreeNamesItsGuideWord() throws IOException {
        assertThat(bravo("guide-words", "--model", folder.resolve("run"), "Avocat")
                        .text())
                .startsWith("Avocat (120): lawyer 0.67, avocado 0.33\n")
                .containsPattern("if '(mange|paie)' is two words before");
    }

    @Test
    void inAChartSharedWithAnotherEngineAnExplanationShowsTheStagesAndTheGuideWord() throws IOException {
        Path model = folder.resolve("run");
        String input = "namea paie pain\nnamea mange daya avocat\nnamea paie daya avocat\n";

        assertThat(Cli.piped(
                                input,
                                "translate",
                                "--model",
                                model,
                                "--explain",
                                "--set",
                                "weights={glossary-covered: 10}")
                        .text())
                .startsWith("namea pays bread\n")
                .contains("namea eats daya avocado\n", "namea pays daya lawyer\n")
                .contains("[glossary+phrase, ", "glossary-covered: ")
                .contains("partition: the word 'avocat'; selection: 'avocado', because 'mange' is two words before");
    }

    @Test
    void theTreesMakeNoErrorWhereTheVerbDecides() throws IOException {
        assertThat(bravo("guide-words", "--model", folder.resolve("run"), "--test", folder.resolve("pairs.tsv"))
                        .text())
                .contains("120 ambiguous words: 40 errors by the commonest translation, 0 by guide words");
    }

    @Test
    void aWordWithoutATreeIsRefused() throws IOException {
        assertThat(bravo("guide-words", "--model", folder.resolve("run"), "pain")
                        .refusal())
                .contains("no tree for 'pain'");
    }
}
