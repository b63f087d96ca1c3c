package bravo.mt.corpus.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.api.corpus.Pairs;
import bravo.mt.api.corpus.TextPair;
import bravo.mt.config.plugin.PluginCatalog;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CorporaTest {
    private static final LanguagePair FR_EN = new LanguagePair("fr", "en");
    private static final List<String> PIECES =
            List.of("a", "é", " ", "\"", "'", "=", "-", "@", ",", ";", "<&>", "\1", "\u2028", "😀", "|||", "fr", "en");

    @TempDir
    Path folder;

    private static Corpora corpora(String... settings) throws IOException {
        return new Corpora(new PluginCatalog(List.of()), List.of(settings), null, Job.silent(1));
    }

    private static List<String> texts(Pairs pairs) throws IOException {
        return pairs.toList().stream()
                .map(pair -> pair.source() + "→" + pair.target())
                .toList();
    }

    private List<String> read(String name, String content, String... settings) throws IOException {
        return texts(corpora(settings).read(Files.writeString(folder.resolve(name), content), FR_EN));
    }

    private static String text(Random random, String extra) {
        return random.ints(random.nextInt(5), -1, PIECES.size())
                .mapToObj(i -> i < 0 ? extra : PIECES.get(i))
                .collect(Collectors.joining());
    }

    @Test
    void anyPairsReadBackTheSameFromEveryFormat() throws IOException {
        Random random = new Random(1);
        Corpora corpora = corpora();
        Map<String, String> extras = new TreeMap<>(
                Map.of("a.tsv", "\\", "b.csv", "\t\n", "c.tmx", "\t\r\n", "d.xlf.gz", "\t\r\n", "e", "\t"));
        for (int trial = 0; trial < 60; trial++) {
            for (Map.Entry<String, String> format : extras.entrySet()) {
                Pairs pairs = Pairs.of(Stream.generate(
                                () -> new TextPair(text(random, format.getValue()), text(random, format.getValue())))
                        .limit(trial)
                        .toList());
                Path path = folder.resolve(format.getKey());
                corpora.write(pairs, FR_EN, path);
                assertThat(texts(corpora.read(path, FR_EN))).as(format.getKey()).isEqualTo(texts(pairs));
            }
        }
    }

    @Test
    void breaksShiftNoLineAndFormulasStayText() throws IOException {
        StringWriter out = new StringWriter();
        corpora().write(Pairs.of(List.of(new TextPair("un\r\ndeux\ttrois", "=1"))), FR_EN, out);
        assertThat(out).hasToString("un deux trois\t'=1\n");
    }

    @Test
    void aFailedWriteLeavesNothing() {
        Pairs failing = action -> {
            throw new BadInputException("bad");
        };
        assertThatThrownBy(() -> corpora().write(failing, FR_EN, folder.resolve("a")))
                .hasMessage("bad");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aSpreadsheetMayHaveATitleAHeaderSemicolonsAndQuotes() throws IOException {
        assertThat(read("a.csv", "Terms;;\n\nid;English;Français\n1;\"a; \"\"b\"\"\";c, d\n"))
                .containsExactly("c, d→a; \"b\"");
        assertThat(read("b.tsv", "\"en\"\t\"fr\"\n\"one\"\t\"un\"\n")).containsExactly("un→one");
        assertThat(read("b.csv", "sep=;\nun;one\n")).containsExactly("un→one");
        assertThatThrownBy(() -> read("c.csv", "un,one\n\"a\nb\",c\nd,e,f\n")).hasMessageContaining("c.csv:4:");
    }

    @Test
    void aThirdColumnNeedsAChoice() throws IOException {
        assertThatThrownBy(() -> read("a.tsv", "7\tun\tone\n")).hasMessageContaining("1 '7', 2 'un', 3 'one'");
        assertThat(read("a.txt", "7\tun\tone\n", "format.columns=[2, 3]")).containsExactly("un→one");
    }

    @Test
    void aMemoryMatchesLanguagesAndDropsNativeCode() throws IOException {
        String tmx = """
                <!DOCTYPE tmx SYSTEM "no.dtd"><tmx><tu><tuv lang="en_us"><seg>a<ph>&lt;br></ph><hi>b</hi></seg></tuv>
                <tuv xml:lang="FR-CA"><seg>non</seg></tuv><tuv lang="fr"><seg>c<ph>x<sub>d</sub></ph></seg></tuv></tu>
                <tu><tuv lang="de"><seg>e</seg></tuv></tu></tmx>""";
        assertThat(read("a.xml", tmx)).containsExactly("c d →a\nb");
        assertThatThrownBy(() -> read("a.tmx", tmx.replace("en_us", "it"))).hasMessageContaining("de, fr, fr-ca, it");
        assertThatThrownBy(() -> read("a.tmx", tmx.replace("non", "&word;"))).hasMessageContaining("a.tmx:2:");
        assertThatThrownBy(() -> read("a.tmx", "<tmx>" + "<a>".repeat(300))).hasMessageContaining("200 deep");
    }

    @Test
    void charactersThatXmlForbidsAreReadAllTheSame() throws IOException {
        String unit = "<tu><tuv lang='fr'><seg>a&#xB;b&#31;\1&#xD83D;&#xDE00;</seg></tuv>"
                + "<tuv lang='en'><seg><![CDATA[&#xB;]]>&#233;&amp;#1;</seg></tuv></tu>";
        assertThat(read("a.tmx", "<?xml version='1.0'?>\r\n<tmx>" + unit.repeat(500) + "</tmx>"))
                .hasSize(500)
                .containsOnly("a\13b\37\1😀→&#xB;é&#1;");
    }

    @Test
    void xliff2GivesOnlyFinishedSegments() throws IOException {
        String xliff = """
                <xliff version='2.0' srcLang='fr' trgLang='en'><file><unit>
                <segment state='initial'><source>a</source><target>a</target></segment>
                <segment state='translated' subState='bravo:needs-review'><source>b</source><target>B</target></segment>
                <segment state='reviewed'><source>c</source><target>C</target></segment>
                <segment><source>d</source><target>D</target></segment></unit></file></xliff>""";
        assertThat(read("a.xlf", xliff)).containsExactly("c→C", "d→D");
        assertThat(read("a.xlf", xliff, "format.fuzzy=true")).hasSize(4);
    }

    @Test
    void tradosAndMemoqGiveOnlyConfirmedSegmentsWithoutDeletedText() throws IOException {
        String trados = """
                <trans-unit><source/><seg-source><mrk mtype='seg' mid='1'>%1$s</mrk></seg-source>
                <target><mrk mtype='seg' mid='1'><mrk mtype='x-sdl-deleted'>no</mrk>yes</mrk></target>
                <sdl:seg-defs><sdl:seg id='1' conf='%1$s'><sdl:value/></sdl:seg></sdl:seg-defs></trans-unit>""";
        String memoq = """
                <trans-unit mq:status='%1$s'><source>%1$s</source>
                <target><mrk mtype='x-mq-tc' mq:tctype='del'>no</mrk>yes</target></trans-unit>""";
        String units = Stream.concat(
                        Stream.of(
                                        "",
                                        "Draft",
                                        "Translated",
                                        "RejectedTranslation",
                                        "RejectedSignOff",
                                        "ApprovedSignOff")
                                .map(trados::formatted),
                        Stream.of("NotStarted", "PreTranslated", "MachineTranslated", "Rejected", "Proofread")
                                .map(memoq::formatted))
                .collect(Collectors.joining());
        assertThat(read(
                        "a.xlf",
                        "<xliff xmlns:sdl='s' xmlns:mq='m'><file source-language='fr'>" + units + "</file></xliff>"))
                .containsExactly("Translated→yes", "ApprovedSignOff→yes", "Proofread→yes");
    }

    @Test
    void aCatalogGivesPluralsAndContextsButNotFuzzyOrObsoleteEntries() throws IOException {
        String po = """
                #, fuzzy
                #~ msgid "old"
                #~ msgstr "vieux"
                msgctxt "farm"
                msgid "egg"
                msgid_plural "eggs"
                msgstr[0] "\\305\\223uf"
                msgstr[1] "œu" "fs"
                #, c-format, fuzzy
                msgid "hen"
                msgstr "coq"
                """;
        assertThat(read("a.po", po)).containsExactly("œuf→egg", "œufs→eggs");
        assertThat(read("a.po", po, "format.fuzzy=true")).endsWith("coq→hen");
    }

    @Test
    void aCatalogsFormulaTellsItsSingularFromItsPlural() throws IOException {
        String po = """
                msgid ""
                msgstr "Plural-Forms: nplurals=4; plural=(n%100==1 ? 1 : n%100==2 ? 2 : !(n%100>4) && n ? 3 : 0);"
                domain "other"
                msgid "dog"
                msgid_plural "dogs"
                msgstr[0] "psov"
                msgstr[1] "pes"
                msgstr[2] "psa"
                msgstr[3] "psi"
                """;
        assertThat(read("a.po", po)).containsExactly("pes→dog", "psi→dogs");
        assertThat(read("a.po", po.replace("n%100==1", "1/n"))).containsExactly("psov→dog", "pes→dogs");
    }

    @Test
    void aFolderJoinsItsCorporaAndRefusesUnequalSides() throws IOException {
        assertThat(read("notes", "trois ||| three\n")).containsExactly("trois→three");
        Files.writeString(folder.resolve("a.fr"), "un\n\n\n");
        Files.writeString(folder.resolve("a.en"), "one\n");
        Files.writeString(folder.resolve("b.tsv"), "deux\ttwo\n");
        assertThat(texts(corpora().read(folder, FR_EN))).containsExactly("un→one", "deux→two");
        Files.writeString(folder.resolve("a.fr"), "un\ndeux\n");
        assertThatThrownBy(() -> texts(corpora().read(folder.resolve("a"), FR_EN)))
                .hasMessageContaining("2 lines");
    }

    @Test
    void realFilesGiveTheirPairs() throws IOException {
        String data = System.getenv("BRAVO_DATA");
        assumeTrue(data != null);
        Map<String, String> expected = Map.of(
                "ImportTest2A.tmx", "Le gros chat noir dors.→The big black cat sleeps.",
                "AllCasesTest.po", "%d fichiers→%d files",
                "JMP-11-Test01.xlf", "Français→English",
                "ex.9.5.xlf", "Oiseaux de haute altitude→High Altitude Birds");
        for (Map.Entry<String, String> file : expected.entrySet()) {
            assertThat(texts(corpora().read(Path.of(data, "formats", file.getKey()), FR_EN)))
                    .contains(file.getValue());
        }
    }
}
