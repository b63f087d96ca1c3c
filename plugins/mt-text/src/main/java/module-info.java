/** Reading and tokenizing text. */
@org.jspecify.annotations.NullMarked
module bravo.mt.text {
    requires bravo.mt.api;
    requires bravo.mt.io;
    requires bravo.mt.support;
    requires com.ibm.icu;
    requires org.apache.commons.csv;

    exports bravo.mt.text.format to
            bravo.mt.translator;
    exports bravo.mt.text.format.table to
            bravo.mt.report,
            bravo.mt.translator;
    exports bravo.mt.text.format.xml to
            bravo.mt.translator;
    exports bravo.mt.text.token to
            bravo.mt.cli,
            bravo.mt.corpus,
            bravo.mt.server,
            bravo.mt.shield,
            bravo.mt.translator;

    opens bravo.mt.text.format.gettext to
            bravo.mt.pipeline;
    opens bravo.mt.text.format.plain to
            bravo.mt.pipeline;
    opens bravo.mt.text.format.table to
            bravo.mt.pipeline;
    opens bravo.mt.text.format.xml to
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
