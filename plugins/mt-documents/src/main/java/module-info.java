/** Document formats: files that are translated into files of the same kind. */
@org.jspecify.annotations.NullMarked
module bravo.mt.documents {
    requires bravo.mt.api;
    requires bravo.mt.io;
    requires bravo.mt.support;
    requires com.ctc.wstx;
    requires com.ibm.icu;
    requires java.xml;
    requires org.apache.commons.compress;
    requires org.codehaus.stax2;
    requires org.jsoup;

    provides bravo.mt.api.document.DocumentFormat with
            bravo.mt.documents.docx.DocxDocumentFormat,
            bravo.mt.documents.html.HtmlDocumentFormat,
            bravo.mt.documents.po.PoDocumentFormat,
            bravo.mt.documents.text.TextDocumentFormat,
            bravo.mt.documents.xliff.XliffDocumentFormat;
}
