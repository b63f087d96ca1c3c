package bravo.mt.cli;

import static bravo.mt.cli.Cli.bravo;
import static bravo.mt.cli.Cli.piped;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LmIT {
    private static final String TEXT = "The cat sat\nthe <s> dog sat\n\nthe cat ran\n";
    private static final String UNIGRAMS = "\\data\\\nngram 1=3\n\\1-grams:\n-1 a\n-2 </s>\n-4 <unk>\n\\end\\\n";

    @TempDir
    private Path folder;

    @Test
    void perplexityCountsUnknownWordsAndSentenceEnds() throws IOException {
        Path arpa = Files.writeString(folder.resolve("one.arpa"), UNIGRAMS);
        JsonNode score = piped("A  z a\n\n", "lm", "score", "--lm", arpa, "--lowercase", "--json")
                .json();
        assertThat(score.get("perplexity").asDouble()).isCloseTo(100, within(1e-3));
        assertThat(score.get("tokens").asInt()).isEqualTo(5);
        assertThat(score.get("oov").asInt()).isEqualTo(1);
        assertThat(piped("a z\n\n", "lm", "score", "--lm", arpa, "--words", "--sentences")
                        .lines())
                .containsExactly(
                        "a\t-1.0", "z\t-4.0\toov", "</s>\t-2.0", "-7.0\t3\t1", "", "</s>\t-2.0", "-2.0\t1\t0", "");
    }

    @Test
    void compressedArpaConvertsToTheModelThatIsTrainedDirectly() throws IOException {
        Path binary = folder.resolve("direct.lm");
        Path arpa = folder.resolve("en.arpa.gz");
        Path converted = folder.resolve("converted.lm");
        piped(TEXT, "lm", "train", "--order", 2, "--lowercase", "--out", binary).text();
        piped(TEXT, "lm", "train", "--order", 2, "--lowercase", "--out", arpa).text();
        bravo("lm", "convert", arpa, "--out", converted).text();
        assertThat(perplexity(converted)).isCloseTo(perplexity(binary), within(1e-4));
        byte[] before = Files.readAllBytes(binary);
        assertThat(piped("\n", "lm", "train", "--out", binary).refusal()).contains("has no words");
        assertThat(binary).hasBinaryContent(before);
        assertThat(folder.toFile().list()).hasSize(3);
    }

    @Test
    void aMixtureIsAFolderThatCanMove() throws IOException {
        String mixture = "--set=language-model.type=mixture";
        assertThat(piped(TEXT, "lm", "train", mixture, "--out", folder.resolve("en.arpa"))
                        .refusal())
                .contains("only n-grams");
        piped(TEXT, "lm", "train", mixture, "--out", folder.resolve("en")).text();
        assertThat(piped(TEXT, "lm", "train", mixture, "--out", folder).refusal())
                .contains("not replaced");
        assertThat(perplexity(Files.move(folder.resolve("en"), folder.resolve("moved"))))
                .isFinite()
                .isGreaterThan(1);
    }

    @Test
    void anExperimentTakesExtraTextOrAnExistingFile() throws IOException {
        Path experiment = TinyExperiment.in(folder);
        Files.writeString(folder.resolve("extra.en"), "a zebra\n\n");
        Path run = folder.resolve("run");
        bravo("run", experiment, "--out", run, "--set", "corpus.extra-target=[extra.en]")
                .text();
        List<String> translations = Files.readAllLines(run.resolve("test.out"));
        Path arpa = folder.resolve("en.arpa");
        bravo("lm", "convert", run, "--out", arpa).text();
        assertThat(Files.readString(arpa)).contains("a zebra");
        bravo("run", experiment, "--out", run, "--set", "language-model={type: file, path: en.arpa}")
                .text();
        Files.delete(arpa);
        assertThat(bravo("translate", "--model", run, folder.resolve("test.fr")).lines())
                .isEqualTo(translations);
    }

    private static double perplexity(Path model) throws IOException {
        return piped("the <s> cat flew\n", "lm", "score", "--lm", model, "--json")
                .json()
                .get("perplexity")
                .asDouble();
    }
}
