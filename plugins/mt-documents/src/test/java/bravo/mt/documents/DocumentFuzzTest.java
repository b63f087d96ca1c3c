package bravo.mt.documents;

import static bravo.mt.documents.SampleDocuments.DOCX;
import static bravo.mt.documents.SampleDocuments.HTML;
import static bravo.mt.documents.SampleDocuments.PO;
import static bravo.mt.documents.SampleDocuments.TEXT;
import static bravo.mt.documents.SampleDocuments.XLIFF;
import static java.nio.charset.StandardCharsets.UTF_8;

import bravo.mt.api.document.DocumentFormat;
import bravo.mt.support.fuzz.Fuzzer;
import bravo.mt.support.fuzz.Packing;
import bravo.mt.support.fuzz.Samples;
import bravo.mt.support.fuzz.Syntax;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocumentFuzzTest {
    private static final String BODY = "word/document.xml";

    @TempDir
    Path folder;

    @Test
    void damagedTextIsTranslatedOrRefused() throws Exception {
        fuzz(
                TEXT,
                60,
                Samples.of("Il pleut. M. Roy dort.\r\n\r\n\tLe thé {0}.\n").tokens(". ¦M. ¦»"));
    }

    @Test
    void aDamagedPageIsTranslatedOrRefused() throws Exception {
        fuzz(
                HTML,
                200,
                Samples.of(Syntax.document("page.html"))
                        .tokens("<¦</¦<!--¦<b>¦</b>¦<b>a</b> ¦<a href=x>¦<code>¦<code>a</code> ¦"
                                + "<img alt=a>¦<p>¦<li>¦<br>¦<script>¦&¦&nbsp;¦&#xD800;¦ title='¦"
                                + " translate=no¦ translate=yes¦<meta charset=¦utf-16¦{0}¦. ")
                        .nest("<i>", "</i>")
                        .nest("<div>", "</div>")
                        .nest("<b>a ", " b</b>"));
    }

    @Test
    void damagedMarkdownIsTranslatedOrRefused() throws Exception {
        fuzz(
                SampleDocuments.MARKDOWN,
                150,
                sample("guide.md")
                        .tokens("*¦**¦_¦`¦[¦]¦](x)¦![¦[a]¦\\¦\\|¦|¦\n¦  \n¦\n> ¦\n- ¦\t¦"
                                + "<b>¦<kbd>¦<br>¦<div>\n¦[^1]¦&#10;¦$$¦{#a}¦[ ] ")
                        .nest("*a ", " b*")
                        .nest("![", "](x)")
                        .nest("> ", ""));
    }

    @Test
    void damagedSubtitlesAreTranslatedOrRefused() throws Exception {
        String tokens = "\n¦\n\n¦\n- ¦-->¦<i>¦</i>¦<v A>¦{\\an8}¦<rt>¦&amp;¦00:01.000¦1\n";
        fuzz(SampleDocuments.SRT, 100, sample("film.srt").tokens(tokens));
        fuzz(SampleDocuments.VTT, 100, sample("film.vtt").tokens(tokens));
    }

    @Test
    void damagedMessagesAreTranslatedOrRefused() throws Exception {
        String tokens = "\\¦\\u¦\\ud800¦\\\n¦\"¦'¦''¦{0}¦{¦=¦\"@a\":¦//";
        fuzz(SampleDocuments.JSON, 100, sample("messages.json").tokens(tokens).nest("[", "]"));
        fuzz(SampleDocuments.PROPERTIES, 100, sample("messages.properties").tokens(tokens));
    }

    @Test
    void aDamagedCatalogIsTranslatedOrRefused() throws Exception {
        fuzz(PO, 200, Syntax.po());
    }

    @Test
    void aDamagedXliffFileIsTranslatedOrRefused() throws Exception {
        fuzz(XLIFF, 200, Syntax.xliff());
    }

    @Test
    void aDamagedWordArchiveIsTranslatedOrRefused() throws Exception {
        byte[] footer = Syntax.document("letter/word/footer1.xml").getBytes(UTF_8);
        byte[] body = Syntax.document("letter/" + BODY).getBytes(UTF_8);
        fuzz(DOCX, 150, Samples.of(List.of(Packing.zip(Map.of(BODY, body, "word/footer1.xml", footer, "é", footer)))));
    }

    @Test
    void aWordFileWithADamagedBodyIsTranslatedOrRefused() throws Exception {
        String begin = "<w:r><w:fldChar w:fldCharType=\"begin\"/></w:r>";
        String separate = "<w:r><w:instrText>HYPERLINK</w:instrText><w:fldChar w:fldCharType=\"separate\"/></w:r>";
        String end = "<w:r><w:fldChar w:fldCharType=\"end\"/></w:r>";
        Samples body = Samples.of(Syntax.document("letter/" + BODY))
                .tokens(Syntax.XML + "<w:p/>¦<w:tab/>¦<w:br/>¦<w:t>a</w:t>¦<w:sdt><w:sdtContent/></w:sdt>¦"
                        + String.join("¦", begin, separate, end))
                .nest("<w:hyperlink>", "</w:hyperlink>")
                .nest("<w:p><w:r><w:t>a</w:t>", "</w:r></w:p>")
                .nest(begin + separate, end);
        new Fuzzer(
                        folder.resolve("body.docx"),
                        file -> Backwards.translate(
                                DOCX, file.toString(), Packing.zip(Map.of(BODY, Files.readAllBytes(file)))))
                .run(200, body);
    }

    private static Samples sample(String name) throws Exception {
        return Samples.of(Files.readString(SampleDocuments.FOLDER.resolve(name)));
    }

    private void fuzz(DocumentFormat format, int cases, Samples samples) throws Exception {
        new Fuzzer(
                        folder.resolve("document" + format.endings().get(0)),
                        file -> Backwards.translate(format, file.toString(), Files.readAllBytes(file)))
                .run(cases, samples);
    }
}
