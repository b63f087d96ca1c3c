/** Document formats: files that are translated into files of the same kind. */
@org.jspecify.annotations.NullMarked
module bravo.mt.documents {
    requires bravo.mt.api;
    requires bravo.mt.io;
    requires bravo.mt.support;
    requires com.ctc.wstx;
    requires com.fasterxml.jackson.core;
    requires com.ibm.icu;
    requires java.xml;
    requires org.apache.commons.compress;
    requires org.codehaus.stax2;
    requires org.commonmark;
    requires org.commonmark.ext.footnotes;
    requires org.commonmark.ext.gfm.strikethrough;
    requires org.commonmark.ext.gfm.tables;
    requires org.jsoup;

    provides bravo.mt.api.document.DocumentFormat with
            bravo.mt.documents.docx.DocxDocumentFormat,
            bravo.mt.documents.html.HtmlDocumentFormat,
            bravo.mt.documents.json.JsonDocumentFormat,
            bravo.mt.documents.markdown.MarkdownDocumentFormat,
            bravo.mt.documents.po.PoDocumentFormat,
            bravo.mt.documents.properties.PropertiesDocumentFormat,
            bravo.mt.documents.subtitle.SrtDocumentFormat,
            bravo.mt.documents.subtitle.WebVttDocumentFormat,
            bravo.mt.documents.text.TextDocumentFormat,
            bravo.mt.documents.xliff.XliffDocumentFormat;
}
