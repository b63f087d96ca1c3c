package bravo.mt.documents;

import static bravo.mt.documents.SampleDocuments.DOCX;
import static bravo.mt.documents.SampleDocuments.read;
import static bravo.mt.documents.SampleDocuments.sources;
import static bravo.mt.documents.SampleDocuments.write;
import static bravo.mt.documents.XmlDocumentTest.unzip;
import static bravo.mt.documents.XmlDocumentTest.zip;
import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.translator.document.Document;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;

/** In these documents, [text] is a run of text, and {CODE| and } are the marks of a field around its result. */
class DocxDocumentTest {
    private static final String BODY = "word/document.xml";
    private static final String TEXT = "<w:r><w:t xml:space=\"preserve\">";
    private static final String END_TEXT = "</w:t></w:r>";
    private static final String BEGIN = "<w:r><w:fldChar w:fldCharType='begin'/></w:r><w:r><w:instrText>";
    private static final String SEPARATE = "</w:instrText></w:r><w:r><w:fldChar w:fldCharType='separate'/></w:r>";
    private static final String END = "<w:r><w:fldChar w:fldCharType='end'/></w:r>";
    private static final Map<String, String> NOTATION =
            Map.of("[", TEXT, "]", END_TEXT, "{", BEGIN, "|", SEPARATE, "}", END);

    private static String part(String root, String... paragraphs) {
        String xml = "<w:p>" + String.join("</w:p><w:p>", paragraphs) + "</w:p>";
        for (Map.Entry<String, String> sign : NOTATION.entrySet()) {
            xml = xml.replace(sign.getKey(), sign.getValue());
        }
        return "<w:" + root + " xmlns:w='w'>" + xml + "</w:" + root + ">";
    }

    private static Document document(String... paragraphs) throws IOException {
        return read(DOCX, zip(Map.of(BODY, part("document", paragraphs))), "en");
    }

    private static String translated(Document document, String source, String target) throws IOException {
        String xml = Objects.requireNonNull(
                unzip(write(document, false, Map.of(source, target))).get(BODY));
        return xml.replace(BEGIN, "{")
                .replace(SEPARATE, "|")
                .replace(END, "}")
                .replace(TEXT, "[")
                .replace(END_TEXT, "]");
    }

    private static String relationships(String... typesAndTargets) {
        StringBuilder xml = new StringBuilder("<Relationships>");
        for (int at = 0; at < typesAndTargets.length; at += 2) {
            xml.append(
                    "<Relationship Type='x/%s' Target='%s'/>".formatted(typesAndTargets[at], typesAndTargets[at + 1]));
        }
        return xml + "</Relationships>";
    }

    @Test
    void textThatWasMovedAwayIsNoPartOfTheSentence() throws IOException {
        String moved = "<w:moveFrom>[noire ]</w:moveFrom>";
        assertThat(translated(document("[un chat ]" + moved + "[dort]"), "un chat dort", "a cat sleeps"))
                .contains("[a cat ]" + moved + "[sleeps]");
    }

    @Test
    void bookmarksAndCommentsKeepTheirWordsInWhateverOrderTheirMarksAre() throws IOException {
        String starts = "<w:bookmarkStart w:id='1'/><w:commentRangeStart w:id='1'/>";
        String ends = "<w:bookmarkEnd w:id='1'/><w:commentRangeEnd w:id='1'/>";
        Document document = document("[un ]" + starts + "[chat noir]" + ends + "[ dort]");
        assertThat(translated(document, "un chat noir dort", "a black cat sleeps"))
                .contains(
                        "[a ]" + starts + "[black cat]<w:commentRangeEnd w:id='1'/><w:bookmarkEnd w:id='1'/>[ sleeps]");
    }

    @Test
    void aBookmarkInBoldTextLeavesItBold() throws IOException {
        String bold = "<w:r><w:rPr><w:b/></w:rPr><w:t xml:space=\"preserve\">";
        Document document = document(
                "[un ]" + bold + "chat ]<w:bookmarkStart w:id='1'/>" + bold + "noir][ dort]<w:bookmarkEnd w:id='1'/>");
        assertThat(translated(document, "un chat noir dort", "a cat black sleeps"))
                .containsSubsequence(bold + "cat", "bookmarkStart", bold + "black][ sleeps]<w:bookmarkEnd");
    }

    @Test
    void aFieldsResultIsCopiedOverParagraphsAndTrackedInsertions() throws IOException {
        assertThat(sources(document("{BIBLIOGRAPHY|[chat]", "[chien]", "[noir]}", "[rouge]")))
                .containsExactly("rouge");
        Document inserted = document("[un ]<w:ins>{REF a|</w:ins><w:ins>[chat]</w:ins><w:ins>}</w:ins>[ dort]");
        assertThat(inserted.literals(0)).containsExactly("chat");
        assertThat(sources(document("{REF a|[chat]", "[chien]"))).containsExactly("chat", "chien");
    }

    @Test
    void hyperlinksAndTablesOfContentsAreTranslated() throws IOException {
        assertThat(translated(document("[un chat ]{hyperlink a|[noir]}"), "un chat noir", "a black cat"))
                .contains("[a ]{hyperlink a|[black]}[ cat]");
        assertThat(translated(document("<w:fldSimple w:instr=' HYPERLINK a'>[chat]</w:fldSimple>"), "chat", "cat"))
                .contains("a'>[cat]</w:fldSimple>");
        Document contents = document("{TOC|[chat noir]<w:r><w:tab/></w:r>{PAGEREF a|[ii]}", "[chien]}");
        assertThat(sources(contents)).containsExactly("chat noir", "chien");
        assertThat(translated(contents, "chat noir", "black cat"))
                .contains("<w:p>{TOC|[black cat]<w:r><w:tab/></w:r>{PAGEREF a|[ii]}</w:p>");
    }

    @Test
    void aWordIsReadWithoutItsRubyText() throws IOException {
        assertThat(sources(
                        document("[un ]<w:r><w:ruby><w:rt>[sha]</w:rt><w:rubyBase>[chat]</w:rubyBase></w:ruby></w:r>")))
                .containsExactly("un chat");
    }

    @Test
    void partsAreFoundByTheirRelationships() throws IOException {
        Document document = read(
                DOCX,
                zip(Map.of(
                        "_rels/.rels", relationships("officeDocument", "/text/Main.xml"),
                        "text/Main.xml", part("document", "[chat]"),
                        "text/_rels/Main.xml.rels",
                                relationships("header", "../top.xml", "endnotes", "Notes.xml", "chart", "c.xml"),
                        "top.xml", part("hdr", "[chien]"),
                        "text/notes.xml", part("endnotes", "[noir]"))),
                "en");
        assertThat(sources(document)).containsExactly("chat", "noir", "chien");
        assertThat(unzip(write(document, false, Map.of("chien", "dog"))).get("top.xml"))
                .contains(">dog<");
        assertThat(document.warnings()).containsExactly("the text in the file's charts is not translated");
    }
}
