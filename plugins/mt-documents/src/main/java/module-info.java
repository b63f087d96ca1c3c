/** Document formats: files that are translated into files of the same kind. */
@org.jspecify.annotations.NullMarked
module bravo.mt.documents {
    requires bravo.mt.api;
    requires bravo.mt.io;
    requires bravo.mt.support;
    requires bravo.mt.text;
    requires com.ibm.icu;
    requires org.apache.commons.compress;
    requires org.jsoup;

    exports bravo.mt.documents to
            bravo.mt.translator;
    exports bravo.mt.documents.html to
            bravo.mt.translator;
    exports bravo.mt.documents.po to
            bravo.mt.translator;
    exports bravo.mt.documents.word to
            bravo.mt.translator;
    exports bravo.mt.documents.xliff to
            bravo.mt.translator;
}
