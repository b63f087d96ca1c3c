package bravo.mt.documents;

import static bravo.mt.documents.SampleDocuments.XLIFF;
import static bravo.mt.documents.SampleDocuments.read;
import static bravo.mt.documents.SampleDocuments.sources;
import static bravo.mt.documents.SampleDocuments.write;
import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.translator.document.Document;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XliffDocumentTest {
    private static Document version1(String units) throws IOException {
        return read(
                XLIFF,
                "<xliff version='1.2' xmlns:sdl='s' xmlns:mq='MQXliff'><file><body>" + units
                        + "</body></file></xliff>");
    }

    private static Document withSource(String source) throws IOException {
        return version1("<trans-unit><source>" + source + "</source></trans-unit>");
    }

    private static Document version2(String units) throws IOException {
        return read(XLIFF, "<xliff version='2.0'><file>" + units + "</file></xliff>");
    }

    @Test
    void tradosSegmentsHaveTheirOwnLocksAndStatuses() throws IOException {
        Document document = version1("""
                <trans-unit><source/><seg-source><mrk mtype='seg' mid='1_x0020_a'>chat</mrk>
                <mrk mtype='seg' mid='2'>Le Chien</mrk><mrk mtype='seg' mid='3'>noir</mrk>
                <mrk mtype='seg' mid='4'>rouge</mrk></seg-source>
                <target><mrk mtype='seg' mid='1_x0020_a'>chat</mrk><mrk mtype='seg' mid='2'/>
                <mrk mtype='seg' mid='3'>dark</mrk><mrk mtype='seg' mid='4'>red</mrk></target>
                <sdl:seg-defs>
                <sdl:seg id='1 a' conf='Draft' origin='source' percent='0'/><sdl:seg id='2' locked='true'/>
                <sdl:seg id='3' conf='RejectedSignOff'/><sdl:seg id='4' conf='ApprovedSignOff'/></sdl:seg-defs>
                </trans-unit>""");
        assertThat(sources(document)).containsExactly("chat", "noir", "rouge");
        assertThat(document.segments()).map(Document.Segment::existing).containsExactly(null, "dark", "red");
        String draft = write(document, false, "cat", "", "");
        assertThat(draft)
                .contains(
                        ">cat<",
                        "mid='2'></mrk>",
                        "<sdl:seg id='1 a' conf=\"Draft\" origin=\"mt\" origin-system=\"Bravo\"/>",
                        "conf='RejectedSignOff'");
        assertThat(read(XLIFF, draft)).matches(again -> again.needsReview(1) && !again.needsReview(2));
        assertThat(write(document, true, "cat", "dark", "red"))
                .contains("id='1 a' conf=\"Translated\"", "id='3' conf=\"Translated\"", "conf='ApprovedSignOff'")
                .doesNotContain("needs-review");
    }

    @Test
    void memoqUnitsHaveTheirOwnLocksStatusesAndTrackedChanges() throws IOException {
        Document document = version1("""
                <trans-unit mq:status='NotStarted'><source>chat</source><target>chat</target></trans-unit>
                <trans-unit mq:status='NotStarted' mq:locked='locked'><source>Le Chien</source><target/></trans-unit>
                <trans-unit mq:status='PartiallyEdited'><source>chien</source><target><mrk mtype='x-mq-tc'
                 mq:tctype='del'>cat</mrk><mrk mtype='x-mq-tc' mq:tctype='ins'>dog</mrk></target></trans-unit>""");
        assertThat(document.segments()).map(Document.Segment::existing).containsExactly(null, "dog");
        assertThat(write(document, false, "cat", ""))
                .contains("mq:status=\"MachineTranslated\"><source>chat", "'PartiallyEdited'");
        assertThat(write(document, true, "cat", "dog"))
                .contains("\"ManuallyConfirmed\"><source>chat", "\"ManuallyConfirmed\"><source>chien");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <x id='START_LINK'/>                | <x id='CLOSE_LINK'/>
            <x id='START_TAG_SPAN_1'/>          | <x id='CLOSE_TAG_SPAN'/>
            <ph id='1'>&lt;a href="x"></ph>     | <ph id='2'>&lt;/a></ph>
            <x id='1' equiv-text='&lt;b>'/>     | <x id='2' equiv-text='&lt;/b>'/>
            """)
    void twoPlaceholdersThatMarkARangeKeepItsWords(String start, String end) throws IOException {
        assertThat(write(withSource("un " + start + "chat noir" + end + " dort"), false, "a black cat sleeps"))
                .contains("a " + start + "black cat" + end + " sleeps");
    }

    @Test
    void aBranchOfOneWordIsNoPlaceholder() throws IOException {
        assertThat(withSource("{n, select, a {chat} other {chien}}").literals(0))
                .doesNotContain("{chat}");
        assertThat(withSource("un {chat}").literals(0)).containsExactly("{chat}");
    }

    @Test
    void aVariableIsAWordOfItsSentence() throws IOException {
        String code = "<x id='INTERPOLATION' equiv-text='{{ n }}'/>";
        Document document = withSource(code + " chat noir");
        assertThat(document.literals(0)).containsExactly("{{ n }}");
        assertThat(write(document, false, "{{ n }} black cat")).contains(code + " black cat<");
    }

    @Test
    void noSentenceEndsInsideAnEscapedTag() throws IOException {
        assertThat(sources(withSource("Un &lt;a title='Oui. Non'>chat&lt;/a>. Il dort.")))
                .containsExactly("Un <a title='Oui. Non'>chat</a>.", "Il dort.");
    }

    @Test
    void aLineBreakPartsWords() throws IOException {
        Document document = withSource("chat<x id='1' ctype='lb'/>chien");
        assertThat(write(document, false, "cat", "dog")).contains(">cat<x id='1' ctype='lb'/>dog<");
    }

    @Test
    void aMarkProtectsItsTextAlsoAcrossSegments() throws IOException {
        Document document = version2("""
                <unit><segment><source>un <sm id='a' translate='no'/>Chat Noir<em startRef='a'/> dort</source></segment>
                <segment><source>un <sm id='b' translate='no'/>Chien</source></segment>
                <segment><source>Rouge</source></segment><ignorable><source><em startRef='b'/></source></ignorable>
                <segment><source>voiture</source></segment></unit>""");
        assertThat(sources(document)).containsExactly("un Chat Noir dort", "un Chien", "voiture");
        assertThat(document.literals(0)).containsExactly("Chat Noir");
        assertThat(document.literals(1)).containsExactly("Chien");
    }

    @Test
    void aMarkOverridesAUnitOrAMarkThatIsNotToBeTranslated() throws IOException {
        Document document = version2("""
                <unit translate='no'><segment><source>ID <mrk translate='yes'>chat</mrk> et <sm id='a'
                 translate='yes'/>chien<em startRef='a'/></source></segment>
                <segment><source>noir</source></segment></unit>
                <unit><segment><source><mrk translate='no'>Acme <mrk translate='yes'>rouge</mrk></mrk></source>
                </segment></unit>""");
        assertThat(sources(document)).containsExactly("chat", "chien", "Acme rouge");
        assertThat(write(document, false, "cat", "dog", "Acme red"))
                .contains(
                        "<target>ID <mrk translate='yes'>cat</mrk> et ",
                        "<sm id='a'\n translate='yes'/>dog<em startRef='a'/>",
                        "<segment><source>noir</source></segment>",
                        "Acme <mrk translate='yes'>red</mrk></mrk></target>");
    }

    @Test
    void aFileElementForAnotherLanguageIsLeftWithAWarning() throws IOException {
        String german =
                "<file source-language='fr' target-language='de'><trans-unit><source>chat</source></trans-unit></file>";
        Document document = read(XLIFF, "<xliff>" + german + german.replace("'de'", "'en-GB'") + "</xliff>");
        assertThat(write(document, false, "cat")).contains(german, ">cat<");
        assertThat(document.warnings()).singleElement().asString().contains("into de is left");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <![CDATA[un <a href="x">chat</a>]]>               | <![CDATA[a <a href="x">cat</a>]]>
            un &lt;a href="x">chat&lt;/a>                     | a &lt;a href="x">cat&lt;/a>
            un &lt;a href=&quot;x&quot;&gt;chat&lt;/a&gt;     | a &lt;a href=&quot;x&quot;&gt;cat&lt;/a&gt;
            """)
    void htmlIsWrittenBackAsItWasEscaped(String source, String target) throws IOException {
        assertThat(write(withSource(source), false, "a <a href=\"x\">cat</a>")).contains(">" + target + "</target>");
    }

    @ParameterizedTest
    @CsvSource({"<![CDATA[chat]]>", "chat > chien"})
    void theEndOfCdataInATranslationStaysText(String source) throws IOException {
        assertThat(read(XLIFF, write(withSource(source), false, "a ]]> b")).segments())
                .map(Document.Segment::existing)
                .containsExactly("a ]]> b");
    }

    @Test
    void aReferenceToAControlCharacterIsKeptAsALineBreak() throws IOException {
        assertThat(write(withSource("chat&#xB;chien"), false, "cat", "dog")).contains(">cat&#xB;dog<");
    }
}
