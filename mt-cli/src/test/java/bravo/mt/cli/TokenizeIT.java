package bravo.mt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TokenizeIT {
    private static final String TEXT = "L’eau est-elle là\u202f?\n\nVOIR <b>ÇA</b> !\n猫が好き。\n";

    @Test
    void markedWordsGiveTheTextBack() throws IOException {
        List<String> marked = Cli.piped(TEXT, "tokenize", "--language", "fr").lines();
        assertThat(marked).startsWith("￭=L’ l' eau est -elle là ￭202F ?", "");
        assertThat(Cli.piped(String.join("\n", marked), "detokenize", "--language", "fr")
                        .lines())
                .isEqualTo(TEXT.lines().toList());
    }

    @Test
    void plainWordsHaveNoMarks() throws IOException {
        assertThat(Cli.piped(TEXT, "tokenize", "--language", "fr", "--no-marks").lines())
                .containsExactly("l' eau est -elle là ?", "", "voir <b> ça </b> !", "猫 が 好き 。");
    }

    @Test
    void aModelLendsTheTokenizerOfEitherSide(@TempDir Path folder) throws IOException {
        Cli.piped("", "run", TinyExperiment.in(folder), "--data", folder, "--out", folder.resolve("run"))
                .text();
        Path model = folder.resolve("run/model");
        assertThat(Cli.piped("L'eau", "tokenize", "--model", model).lines()).containsExactly("l' eau");
        assertThat(Cli.piped("it 's", "detokenize", "--model", model, "--language", "en")
                        .lines())
                .containsExactly("It's");
        assertThat(Cli.piped("", "tokenize", "--model", model, "--language", "de")
                        .refusal())
                .contains("fr or en");
    }

    @Test
    void aLanguageIsNamedByItsCode() throws IOException {
        assertThat(Cli.piped("", "tokenize", "--language", "French").refusal()).contains("such as fr");
    }
}
