package bravo.mt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BagIT {
    private static final String TEXT = "the cat sees a dog .\nthe dog sleeps .\na bird sings .\n".repeat(20);

    @TempDir
    private static Path folder;

    private static Path model;

    @BeforeAll
    static void train() throws IOException {
        model = folder.resolve("model");
        Cli.piped(TEXT, "lm", "train", "--set", "language-model.type=mixture", "--out", model)
                .text();
    }

    @Test
    void eachLineComesBackInOrderAndInItsPlace() throws IOException {
        assertThat(Cli.piped(". dog a Sees cat the\n \nzz yy\n", "bag", "--lm", model, "--lowercase")
                        .lines())
                .containsExactly("the cat sees a dog .", "", "yy zz");
    }

    @Test
    void theEvaluationCountsByLengthTheSentencesThatComeBack() throws IOException {
        String text = "the dog sleeps .\nsings bird a .\n\nthe cat sees a dog .\ncat\n";
        JsonNode figures = Cli.piped(text, "bag", "--lm", model, "--evaluate", "--max-length", 4, "--json")
                .json();
        assertThat(figures.get("sentences").asInt()).isEqualTo(3);
        assertThat(figures.get("recovered").asInt()).isEqualTo(2);
        assertThat(figures.at("/lengths/4/exact").asDouble()).isEqualTo(50);
        assertThat(Cli.piped("", "bag", "--lm", model, "--evaluate").refusal()).contains("no sentence");
    }
}
