package bravo.mt.documents;

import static bravo.mt.documents.SampleDocuments.DOCX;
import static bravo.mt.documents.SampleDocuments.XLIFF;
import static bravo.mt.documents.SampleDocuments.read;
import static bravo.mt.documents.SampleDocuments.sources;
import static bravo.mt.documents.SampleDocuments.write;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bravo.mt.api.BadInputException;
import bravo.mt.translator.document.Document;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

class XmlDocumentTest {
    private static final String BODY = "word/document.xml";
    private static final Map<String, String> TYPED = Map.of(
            "J'ai une voiture rouge.", "I have a red car.",
            "Elle a un chat noir et chiens.", "Her black cat and dogs.",
            "Elle a un chat noir et un chien.", "Her dog and black cat.",
            "Je vois Pierre Blanc.", "Pierre Blanc is there.",
            "Voici la page 1 du livre.", "Page 1 is here.");

    @Test
    void xliff1GetsTargetsWithItsCodesAndKeepsThoseItHas() throws IOException {
        Document document = xliff("version1.xlf");
        assertThat(sources(document)).doesNotContain("Le chien dort.");
        assertThat(document.segments())
                .map(Document.Segment::existing)
                .containsExactly(null, "The cat is having a nap.", null, "It pours.", null, null);
        assertThat(write(document, false, TYPED))
                .asString(UTF_8)
                .contains(
                        "target-language=\"en\"",
                        "\n        <target state=\"needs-review-translation\""
                                + " state-qualifier=\"mt-suggestion\">I have a ",
                        "<g id=\"1\" ctype=\"bold\">red</g> car.</target>\n        <note>",
                        "<target state=\"final\">The cat is having a nap.</target>",
                        "black<ept id=\"1\">&lt;/i></ept> cat",
                        "It pours.</mrk> <mrk mtype=\"seg\" mid=\"2\">"
                                + "<mrk mtype=\"protected\">Pierre Blanc</mrk> is there.");
        assertThat(write(document, true, TYPED))
                .asString(UTF_8)
                .contains("\"translated\">I have")
                .doesNotContain("needs-review");
    }

    @Test
    void xliff2MarksTheSegment() throws IOException {
        Document document = xliff("version2.xlf");
        assertThat(sources(document)).doesNotContain("Le chien dort.");
        assertThat(write(document, false, TYPED))
                .asString(UTF_8)
                .contains(
                        "trgLang=\"en\"",
                        "<segment state=\"translated\" subState=\"bravo:needs-review\">",
                        "<target>I have a <pc id=\"1\">red</pc> car.",
                        "<sc id=\"2\"/>black<ec startRef=\"2\"/> cat",
                        "<segment state=\"final\">");
        assertThat(write(document, true, TYPED))
                .asString(UTF_8)
                .contains("\"reviewed\"")
                .doesNotContain("needs-review");
    }

    @Test
    void aFileForOtherLanguagesGivesAWarning() throws IOException {
        assertThat(read(XLIFF, "<xliff version='2.0' srcLang='fr-CA' trgLang='de'/>")
                        .warnings())
                .singleElement()
                .asString()
                .contains("into de");
    }

    @Test
    void entitiesAndMalformedXmlAreRefused() {
        for (String xml : List.of(
                "<!DOCTYPE xliff [<!ENTITY a 'b'>]><xliff>&a;</xliff>",
                "<xliff>&a;</xliff>",
                "<xliff><a></xliff>",
                "<tmx/>",
                "")) {
            assertThatThrownBy(() -> read(XLIFF, xml))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageStartingWith("sample");
        }
    }

    @Test
    void docxJoinsSplitRunsAndMovesStylesLinksNotesAndFields() throws IOException {
        Map<String, String> parts = letter();
        Document document = read(DOCX, zip(parts), "en");
        assertThat(sources(document))
                .contains(
                        "La maison blanche",
                        "Le matin",
                        "Le soir",
                        "Je lis un livre intéressant.",
                        "Le café & le thé",
                        "Il est très vieux.",
                        "Une lettre de mon ami");
        Map<String, String> written = unzip(write(document, false, TYPED));
        assertThat(written.get(BODY))
                .containsSubsequence(
                        "I have a ",
                        "CC0000",
                        ">red<",
                        " car.",
                        "Her dog<",
                        "footnoteReference",
                        "<w:hyperlink",
                        ">black cat<",
                        "</w:hyperlink>");
        assertThat(written.get("word/footer1.xml"))
                .containsSubsequence(">Page <", "begin", " PAGE ", "separate", "end", " is here.");
        Stream.of(parts, written).forEach(each -> each.keySet().removeAll(List.of(BODY, "word/footer1.xml")));
        assertThat(written).isEqualTo(parts);
    }

    @Test
    void aTextBoxIsTranslatedInsideItsParagraph() throws IOException {
        String body = "<w:document xmlns:w='w'><w:p><w:r><w:t>chat</w:t>"
                + "<w:pict><w:p><w:r><w:t>chien</w:t></w:r></w:p></w:pict></w:r></w:p></w:document>";
        assertThat(unzip(write(read(DOCX, zip(Map.of(BODY, body)), "en"), false, Map.of("chat", "cat", "chien", "dog")))
                        .get(BODY))
                .containsSubsequence(">cat<", "<w:pict>", ">dog<", "</w:pict>");
    }

    @Test
    void aDocxThatIsCutShortOrUnpacksTooFarIsRefused() throws IOException {
        byte[] whole = zip(letter());
        assertThatThrownBy(() -> read(DOCX, Arrays.copyOf(whole, whole.length / 2), "en"))
                .hasMessageContaining("cut short");
        assertThatThrownBy(() -> read(DOCX, zip(Map.of("a", "b")), "en"))
                .hasMessageContaining("has no word/document.xml");
        assertThatThrownBy(() -> read(DOCX, zip(Map.of(BODY, " ".repeat(33 << 20))), "en"))
                .hasMessageContaining("over 32 MB");
    }

    private static Document xliff(String name) throws IOException {
        return read(XLIFF, Files.readString(SampleDocuments.FOLDER.resolve(name)));
    }

    static Map<String, String> letter() throws IOException {
        Path root = SampleDocuments.FOLDER.resolve("letter");
        Map<String, String> parts = new TreeMap<>();
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                parts.put(root.relativize(file).toString().replace('\\', '/'), Files.readString(file));
            }
        }
        return parts;
    }

    static byte[] zip(Map<String, String> parts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    static Map<String, String> unzip(byte[] bytes) throws IOException {
        Map<String, String> parts = new TreeMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                parts.put(entry.getName(), new String(zip.readAllBytes(), UTF_8));
            }
        }
        return parts;
    }
}
