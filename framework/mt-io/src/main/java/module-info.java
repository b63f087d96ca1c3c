/** Reads and writes users' files: lines, encodings, compression, XML and PO syntax, downloads. It is no API. */
@org.jspecify.annotations.NullMarked
open module bravo.mt.io {
    requires bravo.mt.api;
    requires bravo.mt.support;
    requires com.github.luben.zstd_jni;
    requires java.xml;
    requires org.apache.commons.compress;
    requires org.tukaani.xz;

    exports bravo.mt.io to
            bravo.mt.cli,
            bravo.mt.cluster,
            bravo.mt.config,
            bravo.mt.corpus,
            bravo.mt.documents,
            bravo.mt.pipeline,
            bravo.mt.report,
            bravo.mt.text,
            bravo.mt.translator;
    exports bravo.mt.io.download to
            bravo.mt.cluster,
            bravo.mt.pipeline;
    exports bravo.mt.io.po to
            bravo.mt.documents,
            bravo.mt.text;
    exports bravo.mt.io.xml to
            bravo.mt.documents,
            bravo.mt.text;
}
