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
