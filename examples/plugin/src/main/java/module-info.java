/** Six plugins. The files in META-INF/services say the same for the class path, on which the tests run. */
module example {
    requires bravo.mt.api;

    provides bravo.mt.api.align.Distortion with
            example.GeometricDistortion;
    provides bravo.mt.api.eval.Metric with
            example.WordF;
    provides bravo.mt.api.lm.LanguageModelTrainer with
            example.DiscountedBigrams;
    provides bravo.mt.api.search.Decoder with
            example.MonotoneDecoder;
    provides bravo.mt.api.search.EngineTrainer with
            example.WordForWord;
    provides bravo.mt.api.search.ScorerTrainer with
            example.LengthRatio;
}
