/** The glossary of Brown et al. 1988: locutions, guide words and word forms. */
@org.jspecify.annotations.NullMarked
module bravo.mt.glossary {
    requires bravo.mt.api;
    requires bravo.mt.words;
    requires it.unimi.dsi.fastutil.core;

    opens bravo.mt.glossary.aligned to
            bravo.mt.pipeline;

    provides bravo.mt.api.glossary.GlossaryMethod with
            bravo.mt.glossary.aligned.AlignedMethod;
}
