package bravo.mt.translator.glossary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bravo.mt.api.BadInputException;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.api.glossary.GlossaryMatch;
import bravo.mt.api.text.Tokenizer;
import bravo.mt.io.TextFile;
import bravo.mt.text.format.GlossaryRow;
import bravo.mt.text.token.StandardTokenizer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UserGlossaryTest {
    private static final LanguagePair LANGUAGES = new LanguagePair("fr", "en");
    private static final Tokenizer FRENCH = new StandardTokenizer().untrained("fr");
    private static final Tokenizer ENGLISH = new StandardTokenizer().untrained("en");

    @TempDir
    Path folder;

    private UserGlossary read(String name, String text) throws IOException {
        return read(Files.writeString(folder.resolve(name), text));
    }

    private static UserGlossary read(Path file) throws IOException {
        return UserGlossary.empty().with(List.of(new TextFile(file)), LANGUAGES, FRENCH, ENGLISH);
    }

    /** The line's words, with those that the glossary binds replaced. */
    private static String apply(UserGlossary glossary, String line) {
        List<String> words = FRENCH.tokenize(line);
        TermMatches matches = glossary.matches(words);
        return IntStream.range(0, words.size())
                .mapToObj(at -> matches.wordsAt(at).orElse(List.of(words.get(at))))
                .flatMap(List::stream)
                .collect(Collectors.joining(" "));
    }

    @Test
    void titlesHeadersBlankRowsAndFurtherColumnsAreNoEntries() throws IOException {
        for (String text : List.of(
                "chat\tcat\n",
                "Our terms\n\nSource\tTarget\n\t\nchat\tcat\ta pet\n",
                "Terms, 2024\nNote,English term,French term\n,,\npet,cat,chat\n",
                "sep=;\nid;EN-GB;fr_FR\n1;\"cat\";\"chat\"\n",
                "1\tchat\tcat\n2\tchien\tdog\n",
                "\"fr\"\t\"en\"\n\"chat\"\t\"cat\"\n")) {
            UserGlossary glossary = read("terms.txt", text);
            assertThat(apply(glossary, "chat source note fr")).as(text).isEqualTo("cat source note fr");
            assertThat(glossary.warnings()).as(text).isEmpty();
        }
    }

    @Test
    void aFirstEntryThatLooksLikeTwoLanguageCodesIsAnEntry() throws IOException {
        assertThat(apply(read("t.tsv", "de\tto\n"), "de")).isEqualTo("to");
    }

    @Test
    void theLongestMatchWinsAndThenTheLeftmost() throws IOException {
        UserGlossary glossary = read(
                "t.tsv", "garde\tguard\ngarde du corps\tbodyguard\nle garde\this\ndu corps\tof it\ncorps mort\tbuoy\n");
        assertThat(apply(glossary, "le garde du corps")).isEqualTo("le bodyguard");
        assertThat(apply(glossary, "du corps mort")).isEqualTo("of it mort");
        assertThat(glossary.matches(List.of("le", "garde")).list())
                .containsExactly(
                        new GlossaryMatch("le garde", "his", "t.tsv", 3, List.of(0, 1), true),
                        new GlossaryMatch("garde", "guard", "t.tsv", 1, List.of(1), false));
    }

    @Test
    void wholeWordsMatchInAnyCaseAndTheTargetKeepsItsCapitals() throws IOException {
        UserGlossary glossary =
                read("t.tsv", "Chambre\u00a0 des communes\tHouse of Commons\nl’été\tsummer\nsur tout\ton all\n");
        assertThat(apply(glossary, "LA CHAMBRE DES COMMUNES")).isEqualTo("la House of Commons");
        assertThat(apply(glossary, "surtout L'Été sur toute")).isEqualTo("surtout summer sur toute");
    }

    @Test
    void aGapHoldsAFewWordsOfOneClause() throws IOException {
        UserGlossary glossary = read("t.tsv", "ne ... pas\tnot\nni … ni\tneither ... nor\nouvrir...\tOpen...\n");
        assertThat(apply(glossary, "ne le voit pas")).isEqualTo("not le voit");
        assertThat(apply(glossary, "ne voit , pas")).isEqualTo("ne voit , pas");
        assertThat(apply(glossary, "ni toi ni moi")).isEqualTo("neither toi nor moi");
        assertThat(apply(glossary, "ouvrir tout")).isEqualTo("ouvrir tout");
    }

    @Test
    void aConflictIsReportedWithItsLinesAndADuplicateIsNot() throws IOException {
        UserGlossary glossary = read("t.tsv", "chat\tcat\n\nchat\tcat\nCHAT\ttom\nAnimals\n");
        assertThat(apply(glossary, "chat")).isEqualTo("cat");
        assertThat(glossary.warnings())
                .containsExactly(
                        "'CHAT' = 'tom' (t.tsv:4) conflicts with 'chat' = 'cat' (t.tsv:1), which is used; remove one",
                        "t.tsv, line 5: left out, for lack of a term or a translation");
    }

    @Test
    void aTermbaseGivesItsPreferredTermForEverySynonym() throws IOException {
        UserGlossary glossary = read("t.xml", """
                <tbx><text><body><conceptEntry>
                <langSec xml:lang="en-US">
                <termSec><term>motor</term><termNote type="usageStatus">deprecated</termNote></termSec>
                <termSec><term>auto</term></termSec>
                <termSec><term>car</term><termNote type="usageStatus">preferred</termNote></termSec></langSec>
                <langSec xml:lang="de"><termSec><term>Wagen</term></termSec></langSec>
                <langSec xml:lang="FR">
                <termSec><term>voiture</term></termSec><termSec><term>bagnole</term></termSec></langSec>
                </conceptEntry></body></text></tbx>
                """);
        assertThat(apply(glossary, "voiture bagnole")).isEqualTo("car car");
    }

    @Test
    void aTermsStatusIsReadInEveryStyleAndAFreeNoteIsNone() throws IOException {
        String tbx = """
                <tbx xmlns:min='m'><conceptEntry><langSec xml:lang='fr'><termSec><term>chien</term></termSec></langSec>
                <langSec xml:lang='en'><termSec><term>mutt</term>%s</termSec><termSec><term>dog</term>%s</termSec>
                </langSec></conceptEntry></tbx>""";
        for (List<String> notes : List.of(
                List.of("<min:administrativeStatus>deprecatedTerm-admn-sts</min:administrativeStatus>", ""),
                List.of("<termNote type='normativeAuthorization'>supersededTerm</termNote>", ""),
                List.of("<descripGrp><descrip type='Status'>Not recommended</descrip></descripGrp>", ""),
                List.of("<termNote type='forbidden'>true</termNote>", "<termNote type='forbidden'>false</termNote>"),
                List.of("<termNote type='preferred'>false</termNote>", "<termNote type='preferred'>true</termNote>"),
                List.of(
                        "<termNote type='usageNote'>Preferred by some.</termNote>",
                        "<min:administrativeStatus>preferredTerm-admn-sts</min:administrativeStatus>"
                                + "<termNote type='usageNote'>Obsolete in the north.</termNote>"))) {
            assertThat(apply(read("terms.tbx", tbx.formatted(notes.toArray())), "chien"))
                    .as(notes.get(0))
                    .isEqualTo("dog");
        }
    }

    @Test
    void aGlossaryOfOtherLanguagesOrOfOneColumnIsRefused() {
        assertThatThrownBy(() -> read("t.csv", "German,English\nKatze,cat\n"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("t.csv:1: the columns are of de, en");
        assertThatThrownBy(() -> read("t.tsv", "chat cat\n"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("t.tsv:1: no row has both");
    }

    @Test
    void whatIsWrittenReadsBackWithTheMostProbableTranslation() throws IOException {
        ExtractedGlossary drawn = new ExtractedGlossary(
                List.of(
                        new GlossaryRow("chat", "tom", 0.00001, 1, "=1+1\t<a> & \u0001", "\"b\", c; d"),
                        new GlossaryRow("chat", "cat", 0.9, 9.5, "", ""),
                        new GlossaryRow("-ci", "=this", 1, 1, "", ""),
                        new GlossaryRow("ne ... pas", "not", 1, 1, "", "")),
                LANGUAGES);
        for (GlossaryFormat format : GlossaryFormat.values()) {
            Path file = folder.resolve("drawn." + format);
            format.write(drawn, file);
            UserGlossary glossary = read(file);
            assertThat(apply(glossary, "chat ne dort pas")).as(format.name()).isEqualTo("cat not dort");
            assertThat(glossary.matches(List.of("-ci")).list())
                    .extracting(GlossaryMatch::target)
                    .containsExactly("=this");
            assertThat(glossary.warnings()).isEmpty();
        }
        assertThat(Files.readString(folder.resolve("drawn.CSV"))).contains("\"'=1+1", "\"'=this\"");
    }
}
