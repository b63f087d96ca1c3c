package bravo.mt.cli;

import static bravo.mt.cli.Cli.bravo;
import static bravo.mt.cli.Cli.piped;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tags, literals and brackets come through a trained model, whichever way they come in. */
class ShieldIT {
    @TempDir
    private static Path folder;

    private static Path model;

    @BeforeAll
    static void train() throws IOException {
        StringBuilder pairs = new StringBuilder("Je suis prêt(e).\tI am ready.\nUn <b>mot</b>\tOne <b>term</b>\n");
        for (String subject :
                "Mon frère=My brother,Ma sœur=My sister,Le chien=The dog,Le chat=The cat".split(",", -1)) {
            for (String verb : "dort=sleeps,mange=eats,court=runs".split(",", -1)) {
                String[] noun = subject.split("=", -1);
                String[] action = verb.split("=", -1);
                pairs.append(noun[0] + " " + action[0] + ".\t" + noun[1] + " " + action[1] + ".\n");
            }
        }
        model = folder.resolve("model");
        Path corpus = Files.writeString(folder.resolve("pairs.tsv"), pairs);
        bravo("train", "--corpus", corpus, "--from", "fr", "--to", "en", "--quality", "fast", "--out", model)
                .text();
    }

    @Test
    void anOddTrainingPairDoesNotTurnABracketIntoAWord() throws IOException {
        assertThat(translate("Mon frère (le chat) dort.")).isEqualTo("My brother (the cat) sleeps.");
    }

    @Test
    void anEndingInBracketsStaysOnItsWord() throws IOException {
        assertThat(translate("Le chat(s) mange.")).isEqualTo("The cat(s) eats.");
    }

    @Test
    void aWholeMatchIsFoundWithTheTagsThatItHasOrWithOthers() throws IOException {
        assertThat(translate("Un <b>mot</b>")).isEqualTo("One <b>term</b>");
        assertThat(translate("- Le <i>chien</i> dort.", "--explain"))
                .startsWith("- The <i>dog</i> sleeps.")
                .contains("whole-match");
    }

    @Test
    void aGlossaryTermIsFoundAcrossTagsAndComesBeforeTheRulesForCode() throws IOException {
        Path terms = Files.writeString(folder.resolve("terms.tsv"), "chat noir\tpanther\nwww.a.fr\twww.a.org\n");
        assertThat(translate("Le <b>chat</b> noir mange www.a.fr", "--glossary", terms))
                .isEqualTo("The <b>panther</b> eats www.a.org");
    }

    @Test
    void aPagesProtectedTextAndFootnoteMarksStayInPlace() throws IOException {
        assertThat(translate(
                        "<p>Le chat mange <var>cat</var>s.</p><p>Le chien dort<sup>1</sup>.</p>", "--format", "html"))
                .contains("<p>The cat eats <var>cat</var>s.</p><p>The dog sleeps<sup>1</sup>.</p>");
    }

    @Test
    void aMessagesTagsMayHoldItsPlaceholders() throws IOException {
        assertThat(translate(
                        "#, c-format\nmsgid \"Le <a href='%s'>chat</a> mange %s.\"\nmsgstr \"\"", "--format", "po"))
                .contains("msgstr \"The <a href='%s'>cat</a> eats %s.\"");
    }

    private static String translate(String input, Object... flags) throws IOException {
        return piped(
                        input + "\n",
                        Stream.concat(Stream.of("translate", "--model", model), Stream.of(flags))
                                .toArray())
                .text()
                .strip();
    }
}
