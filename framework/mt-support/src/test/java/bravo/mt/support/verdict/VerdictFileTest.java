package bravo.mt.support.verdict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bravo.mt.api.InputFile;
import bravo.mt.api.eval.Segment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class VerdictFileTest {
    /** Model-written and model-labelled. */
    private static final List<Verdict> EXPORTED = List.of(
            new Verdict("Oui, monsieur.", "Yes, mister.", Category.WRONG, "Yes, sir.", "model-a"),
            new Verdict("« Non », dit-il.", "\"No,\" says he.", Category.UNGRAMMATICAL, "\"No,\" he said.", "model-a"),
            new Verdict("\"Été, hiver\"", "\"Summer, winter\"", Category.ALTERNATE, "", "model-a"),
            new Verdict("- Du thé ; vite", "- Of tea; quick", Category.DIFFERENT, "- Tea; quickly", "model-a"),
            new Verdict("Merci.", "Thanks.", Category.ALTERNATE, "", "model-a"));

    /** LibreOffice 7.4 saved the export with each of its ways of quoting, and with a line break in one correction. */
    @Test
    void anExportGivesTheSameVerdictsAfterLibreOfficeHasSavedIt() throws IOException {
        for (String name : List.of("export.tsv", "libreoffice.tsv", "libreoffice-all-quoted.tsv")) {
            assertThat(read(Files.readString(Path.of("src/test/resources/verdicts", name))))
                    .as(name)
                    .isEqualTo(EXPORTED);
        }
    }

    @Test
    void quotesAroundTheCellsThatHoldACommaAreASpreadsheets() throws IOException {
        assertThat(read("\"Oui, monsieur.\"\t\"Yes, mister.\"\twrong\t\"Yes, sir.\"\tmodel-a"))
                .containsExactly(EXPORTED.get(0));
    }

    @Test
    void quotesThatNoSpreadsheetWouldWriteAreTheSentences() throws IOException {
        assertThat(read("a\t\"Yes, sir\"\twrong\nb, c\td\twrong"))
                .map(Verdict::output)
                .contains("\"Yes, sir\"");
        assertThat(read("a\t\"Yes\"\twrong")).map(Verdict::output).containsExactly("\"Yes\"");
        assertThat(read("a\t\"Go on.\twrong\nb\tNow.\"\twrong"))
                .map(Verdict::output)
                .containsExactly("\"Go on.", "Now.\"");
    }

    @Test
    void aQuotedCellMayHoldATabButAnOpenQuotationJoinsNoRows() throws IOException {
        assertThat(read("a\tb\twrong\t\"c\td\"\te")).containsExactly(new Verdict("a", "b", Category.WRONG, "c d", "e"));
        assertThat(read("\"Va.\t\"Goes.\twrong\t\"Go.\nVite.\"\tQuick.\"\twrong"))
                .map(Verdict::source)
                .containsExactly("\"Va.", "Vite.\"");
    }

    @Test
    void quotesThatMayBeEithersCountForBothSpellings() throws IOException {
        Verdicts verdicts = new Verdicts(read("\"Oui, Paul\"\t\"Yes, Paul\"\twrong"));
        assertThat(verdicts.on(segment("Oui, Paul", "Yes, Paul"))).isEqualTo(Category.WRONG);
        assertThat(verdicts.on(segment("\"Oui, Paul\"", "\"Yes, Paul\""))).isEqualTo(Category.WRONG);
    }

    @Test
    void aStoredVerdictThatKeptItsQuotesCountsBesideAnotherJudges() {
        Verdicts verdicts = new Verdicts(List.of(
                new Verdict("\"Oui, Paul\"", "\"Yes, Paul\"", Category.WRONG, "", "a"),
                new Verdict("Oui, Paul", "Yes, Paul", Category.ALTERNATE, "", "b")));
        assertThat(verdicts.about(segment("Oui, Paul", "Yes, Paul")))
                .map(Verdict::judge)
                .containsExactly("a", "b");
    }

    @Test
    void aLineBreakInACellIsCountedInTheLineOfAnError() {
        assertThatThrownBy(() -> read("a\tb\twrong\t\"c\nd\"\ne\tf\tgood")).hasMessageContaining("verdicts.tsv:3:");
    }

    private static Segment segment(String source, String output) {
        return new Segment(source, output, List.of("reference"));
    }

    private static List<Verdict> read(String text) throws IOException {
        return VerdictFile.read(new InputFile() {
            @Override
            public Path path() {
                return Path.of("verdicts.tsv");
            }

            @Override
            public Stream<String> lines() {
                return text.lines();
            }
        });
    }
}
