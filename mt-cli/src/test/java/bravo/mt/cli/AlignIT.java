package bravo.mt.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AlignIT {
    private static final String TEXT = """
            Le chat ||| the cat
            le chien ||| the dog
            un chat ||| a cat
            un chien ||| a dog
            le <b>& ||| the 猫
            """.repeat(60);

    @TempDir
    private static Path folder;

    private static Path model;
    private static String trainingLinks;

    @BeforeAll
    static void train() throws IOException {
        model = folder.resolve("model");
        trainingLinks = Cli.piped(TEXT, "align", "--aligner", "ibm", "--lowercase", "--save", model)
                .text();
    }

    @Test
    void aSavedAlignerGivesTheSameLinksOnItsTrainingText() throws IOException {
        assertThat(trainingLinks).isEqualTo("0-0 1-1\n".repeat(300));
        assertThat(saved(TEXT, "--threads", 1).text()).isEqualTo(trainingLinks);
    }

    @Test
    void unusableLinesStayInPlaceAndAreNamed() throws IOException {
        String tooLong = "chat ".repeat(5000) + "||| cat\n";
        Cli.Result result = Cli.piped(TEXT + "||| cat\n" + tooLong + "a ||| b ||| c\nchat\nun chat ||| a cat", "align");
        assertThat(result.lines()).hasSize(305).endsWith("", "", "", "", "0-0 1-1");
        assertThat(result.err()).contains("line 302: a side has more", "line 303: '|||'", "line 304: no");
    }

    @Test
    void reverseLinksAreStillSourceFirst() throws IOException {
        assertThat(saved("chat ||| the cat", "--links", "reverse", "--probabilities")
                        .text())
                .containsPattern("0-1:[01]\\.\\d{3}\n")
                .doesNotContain("1-0");
    }

    @Test
    void goldLinksBelongToTheLastPairs() throws IOException {
        // Of 4 links found, 1 is sure and 2 more are possible; 2 are sure in all.
        Path gold = Files.writeString(folder.resolve("gold"), "0-0 1?1\n0?0 0-1\n");
        JsonNode score = saved(TEXT, "--gold", gold, "--json").json();
        assertThat(score.get("precision").asDouble()).isEqualTo(75);
        assertThat(score.get("recall").asDouble()).isEqualTo(50);
        assertThat(score.get("aer").asDouble()).isCloseTo(100 * (1 - 4.0 / 6), within(1e-9));
    }

    @Test
    void goldLinksMayCountFromOneAndMarkPossibleOnesWithP() throws IOException {
        Path gold = Files.writeString(folder.resolve("gold-from-one"), "1-1 2p2\n1p1 1-2\n");
        JsonNode score =
                saved(TEXT, "--gold", gold, "--gold-from-one", "--json").json();
        assertThat(score.get("precision").asDouble()).isEqualTo(75);
        assertThat(score.get("recall").asDouble()).isEqualTo(50);
        Files.writeString(gold, "1-1\n0-1\n");
        assertThat(saved(TEXT, "--gold", gold, "--gold-from-one").refusal())
                .contains("gold-from-one:2: 0-1 lies outside");
    }

    @Test
    void wordsStayTextInAPicture() throws IOException {
        Path svg = folder.resolve("pair.svg");
        assertThat(saved(TEXT, "--show", 5, "--svg", svg).text()).isEmpty();
        assertThat(Files.readString(svg)).contains(">&lt;b&gt;&amp;</text>", ">猫</text>");
    }

    @Test
    void theLexiconOfASavedAlignerCanBeRead() throws IOException {
        JsonNode entry = Cli.bravo("lexicon", "--model", model, "dog", "--json").json();
        assertThat(entry.at("/translations/chien").asDouble()).isGreaterThan(0.9);
    }

    @Test
    void aFolderOfOtherFilesIsNeverReplaced() throws IOException {
        Path notes =
                Files.writeString(Files.createDirectory(folder.resolve("mine")).resolve("aligner.yaml"), "a: b");
        assertThat(Cli.piped(TEXT, "align", "--save", folder.resolve("mine")).refusal())
                .contains("not replaced");
        assertThat(notes).hasContent("a: b");
    }

    private static Cli.Result saved(String text, Object... flags) throws IOException {
        return Cli.piped(
                text,
                Stream.concat(Stream.of("align", "--model", model), Stream.of(flags))
                        .toArray());
    }
}
