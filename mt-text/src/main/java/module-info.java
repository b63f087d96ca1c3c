/** Reading and tokenizing text. */
@org.jspecify.annotations.NullMarked
module bravo.mt.text {
    requires bravo.mt.api;
    requires java.xml;
    requires org.apache.commons.csv;
    requires com.github.luben.zstd_jni;
    requires org.apache.commons.compress;
    requires org.tukaani.xz;
    requires com.ibm.icu;
    requires org.jsoup;

    exports bravo.mt.text.sentalign to
            bravo.mt.pipeline,
            bravo.mt.cli;
    exports bravo.mt.text.download to
            bravo.mt.pipeline,
            bravo.mt.cli;
    exports bravo.mt.text.document to
            bravo.mt.pipeline;
    exports bravo.mt.text.document.html to
            bravo.mt.pipeline;
    exports bravo.mt.text.document.po to
            bravo.mt.pipeline;
    exports bravo.mt.text.document.word to
            bravo.mt.pipeline;
    exports bravo.mt.text.document.xliff to
            bravo.mt.pipeline;
    exports bravo.mt.text.format to
            bravo.mt.pipeline;
    exports bravo.mt.text.format.table to
            bravo.mt.pipeline;
    exports bravo.mt.text.format.xml to
            bravo.mt.pipeline;
    exports bravo.mt.text.io to
            bravo.mt.pipeline,
            bravo.mt.cli;
    exports bravo.mt.text.token to
            bravo.mt.pipeline,
            bravo.mt.server,
            bravo.mt.cli;

    opens bravo.mt.text.format.gettext to
            bravo.mt.pipeline;
    opens bravo.mt.text.format.xml to
            bravo.mt.pipeline;
    opens bravo.mt.text.format.plain to
            bravo.mt.pipeline;
    opens bravo.mt.text.format.table to
            bravo.mt.pipeline;
    opens bravo.mt.text.token to
            bravo.mt.pipeline;

    provides bravo.mt.api.corpus.CorpusFormat with
            bravo.mt.text.format.gettext.MoFormat,
            bravo.mt.text.format.gettext.PoFormat,
            bravo.mt.text.format.xml.TmxFormat,
            bravo.mt.text.format.xml.XliffFormat,
            bravo.mt.text.format.table.CsvFormat,
            bravo.mt.text.format.plain.BarsFormat,
            bravo.mt.text.format.plain.ParallelFormat,
            bravo.mt.text.format.table.TsvFormat;
    provides bravo.mt.api.text.TokenizerTrainer with
            bravo.mt.text.token.StandardTokenizer,
            bravo.mt.text.token.WhitespaceTokenizer;
}
