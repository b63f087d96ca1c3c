/** Morphologies, which translate an unknown word by its other forms or its parts. */
@org.jspecify.annotations.NullMarked
module bravo.mt.morphology {
    requires bravo.mt.api;
    requires bravo.mt.support;
    requires bravo.mt.words;
    requires it.unimi.dsi.fastutil.core;

    opens bravo.mt.morphology to
            bravo.mt.pipeline;

    provides bravo.mt.api.forms.MorphologyTrainer with
            bravo.mt.morphology.LearnedMorphology,
            bravo.mt.morphology.SnowballMorphology;
}
