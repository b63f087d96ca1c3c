/** Metrics of translation quality. */
@org.jspecify.annotations.NullMarked
module bravo.mt.eval {
    requires static org.jspecify;
    requires bravo.mt.api;
    requires bravo.mt.support;
    requires bravo.mt.words;
    requires it.unimi.dsi.fastutil.core;

    opens bravo.mt.eval to
            bravo.mt.pipeline;
    opens bravo.mt.eval.categories to
            bravo.mt.pipeline;
    opens bravo.mt.eval.edit to
            bravo.mt.pipeline;
    opens bravo.mt.eval.estimate to
            bravo.mt.pipeline;
    opens bravo.mt.eval.overlap to
            bravo.mt.pipeline;

    provides bravo.mt.api.eval.Metric with
            bravo.mt.eval.Exact,
            bravo.mt.eval.categories.Categories,
            bravo.mt.eval.estimate.Estimate,
            bravo.mt.eval.Keystrokes,
            bravo.mt.eval.overlap.Bleu,
            bravo.mt.eval.overlap.Chrf,
            bravo.mt.eval.overlap.ChrfPlusPlus,
            bravo.mt.eval.edit.Ter,
            bravo.mt.eval.edit.Wer;
}
