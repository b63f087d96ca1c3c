/** Keeps tags, placeholders, brackets and quantities whole while a text is translated. It is no API. */
@org.jspecify.annotations.NullMarked
open module bravo.mt.shield {
    requires bravo.mt.api;
    requires bravo.mt.support;
    requires bravo.mt.text;
    requires com.ibm.icu;

    exports bravo.mt.shield to
            bravo.mt.translator;
    exports bravo.mt.shield.protect to
            bravo.mt.translator;
    exports bravo.mt.shield.quantity to
            bravo.mt.translator;
    exports bravo.mt.shield.span to
            bravo.mt.cli,
            bravo.mt.translator;
}
