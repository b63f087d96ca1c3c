package bravo.mt.documents;

import static bravo.mt.documents.SampleDocuments.PO;
import static bravo.mt.documents.SampleDocuments.read;
import static bravo.mt.documents.SampleDocuments.sources;
import static bravo.mt.documents.SampleDocuments.write;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.translator.document.Document;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PoDocumentTest {
    private static final String HEADER =
            "msgid \"\"\nmsgstr \"Language: en\\nContent-Type: text/plain; charset=UTF-8\\n\"\n\n";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            c            | %s a %d chats  | %s has %d cats       | %s has %d cats       | false
            c            | %s a %d chats  | %2$d cats of %1$s    | %2$d cats of %1$s    | false
            c            | %s a %d chats  | %d cats of %s        | %2$d cats of %1$s    | true
            c            | %s a %d chats  | %s has cats          | %s has cats %d       | true
            c            | tout %s        | 100 % of %s%n        | 100 %% of %s         | true
            python       | %s a %d chats  | %d cats of %s        | %s cats of %d        | true
            python       | %(a)s et %(b)d | %(b)d and %(a)s      | %(b)d and %(a)s      | false
            python-brace | {a} et {b:>3}  | {b:>3} { and{c}      | {b:>3} {{ and {a}    | true
            c            | a % d chats    | 50 % of % d cats     | 50 %% of % d cats    | true
            ruby         | vu %{a} %<b>d  | %<b>d saw %{a}       | %<b>d saw %{a}       | false
            go           | vu %[1]s       | saw %[1]s            | saw %[1]s            | false
            go           | %s a %3d chats | %3d cats of %s       | %3[2]d cats of %[1]s | true
            java-printf  | a %,d chats    | has %,d cats         | has %,d cats         | false
            java         | pas {0}        | I don't see '{0}'    | I don''t see ''{0}'' | false
            java         | un '{' et {0}  | a '{' and } {0}      | a '{' and '}' {0}    | true
            scheme       | vu ~a et ~d~%  | ~d and ~a~%          | ~a and ~d~%          | true
            sh           | vu $nom        | saw $name            | saw $nom             | true
            """)
    void placeholdersAreMendedAndThenNeedReview(String kind, String source, String typed, String written, boolean fuzzy)
            throws IOException {
        String entry = "#, %s%s-format\nmsgid \"%s\"\nmsgstr \"%s\"\n";
        assertThat(write(read(PO, HEADER + entry.formatted("", kind, source, "")), true, typed))
                .isEqualTo(HEADER + entry.formatted(fuzzy ? "fuzzy, " : "", kind, source, written));
    }

    @Test
    void onlyNewTranslationsTheirFlagsAndTheHeaderChange() throws IOException {
        String catalog = Files.readString(SampleDocuments.FOLDER.resolve("messages.po"));
        Document document = read(PO, catalog);
        assertThat(document.segments()).contains(new Document.Segment("Le chat dort.", "The cat is having a nap.", 1));
        assertThat(write(document, false, Map.of("Ouvrir la porte", "Open the door")))
                .asString(UTF_8)
                .isEqualTo(catalog.replace("Language: ", "Language: en")
                        .replace("INTEGER; plural=EXPRESSION", "2; plural=(n != 1)")
                        .replace("msgctxt", "#, fuzzy\nmsgctxt")
                        .replace("porte\"\nmsgstr \"", "porte\"\nmsgstr \"_Open the door"));
    }

    @Test
    void confirmingAFuzzyTranslationClearsItsFlag() throws IOException {
        String entry = "msgid \"chat\"\nmsgstr \"cat\"\n";
        Document document = read(PO, HEADER + "#, fuzzy\n" + entry);
        assertThat(write(document, true, "cat")).isEqualTo(HEADER + entry);
        assertThat(write(document, false, "cat")).contains("#, fuzzy");
    }

    @Test
    void newlinesAtBothEndsAndTheFilesLineEndsAreKept() throws IOException {
        assertThat(write(
                        read(PO, (HEADER + "msgid \"\\nchat\\n\"\nmsgstr \"\"\n").replace("\n", "\r\n")),
                        true,
                        "\"cat\""))
                .endsWith("msgstr \"\"\r\n\"\\n\"\r\n\"\\\"cat\\\"\\n\"\r\n");
    }

    @Test
    void aTemplateGetsThePluralFormsOfItsLanguage() throws IOException {
        Document document = read(
                PO, "msgid \"chat\"\nmsgid_plural \"chats\"\nmsgstr[0] \"\"\nmsgstr[1] \"\"\n".getBytes(UTF_8), "pl");
        assertThat(sources(document)).containsExactly("chat", "chats", "chats");
        assertThat(write(document, true, "kot", "koty", "kotów"))
                .contains("nplurals=3", "Language: pl", "charset=UTF-8", "msgstr[2] \"kotów\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            n%100==1 ? 1 : n%100==2 ? 2 : 0 | un chat     | %d chats / un chat / %d chats | false
            n==0 ? 0 : n==1 ? 1 : 2         | un chat     | %d chats / un chat / %d chats | true
            n%10==1 ? 0 : n%10==2 ? 1 : 2   | %d chat     | %d chat / %d chats / %d chats | true
            n==1 ? 0 : n==2 ? 1 : 2         | le chat %s  | le chat %s / %d chats / %d chats | false
            """)
    void theSingularGoesToTheFormForOneIfItsPlaceholdersAllow(
            String formula, String singular, String withSingular, boolean used) throws IOException {
        String catalog = HEADER.replace("Language: en", "Plural-Forms: nplurals=3; plural=" + formula + ";")
                + "#, c-format\nmsgid \"" + singular + "\"\nmsgid_plural \"%d chats\"\nmsgstr[0] \"\"\n";
        assertThat(String.join(" / ", sources(read(PO, catalog))))
                .isEqualTo(used ? withSingular : "%d chats / %d chats / %d chats");
    }

    @Test
    void anIcuMessageIsOneSegmentThoughABranchHasTwoSentences() throws IOException {
        String message = "{n, plural, one {Un chat. Il dort.} other {Des chats.}}";
        assertThat(sources(read(PO, HEADER + "msgid \"" + message + "\"\nmsgstr \"\"\n")))
                .containsExactly(message);
    }

    @Test
    void aDomainAndARangeAreKept() throws IOException {
        String entry = "domain \"autre\"\n\n#, %sc-format, range: 1..9\nmsgid \"chat\"\nmsgstr \"%s\"\n";
        assertThat(write(read(PO, HEADER + entry.formatted("", "")), false, "cat"))
                .isEqualTo(HEADER + entry.formatted("fuzzy, ", "cat"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Fer&mer     | Fermer     | en | Close    | &Close
            _Quitter    | Quitter    | en | Exit     | _Exit
            Qu_itter    | Quitter    | en | Exit     | Ex_it
            _Quitter    | Quitter    | en | E_xit    | E_xit
            _Ouvrir...  | Ouvrir...  | zh | 打开...  | 打开(_O)...
            開く(&O)    | 開く       | en | Open     | &Open
            Voir nom_id | Voir nom_id | en | See it  | See it
            La R&D      | La R&D     | en | Research | Research
            """)
    void anAcceleratorIsTakenOutAndPutBack(String msgid, String source, String language, String typed, String written)
            throws IOException {
        Document document = read(PO, (HEADER + "msgid \"" + msgid + "\"\nmsgstr \"\"\n").getBytes(UTF_8), language);
        assertThat(sources(document)).containsExactly(source);
        assertThat(write(document, true, typed)).endsWith("msgstr \"" + written + "\"\n");
    }

    @Test
    void theCharsetIsKeptUnlessItLacksALetter() throws IOException {
        Document document = read(
                PO,
                (HEADER.replace("UTF-8", "ISO-8859-1") + "msgid \"thé\"\nmsgstr \"\"\n").getBytes(ISO_8859_1),
                "en");
        assertThat(write(document, true, Map.of("thé", "café")))
                .asString(ISO_8859_1)
                .contains("ISO-8859-1", "café");
        assertThat(write(document, true, "茶")).contains("charset=UTF-8", "thé", "茶");
    }
}
