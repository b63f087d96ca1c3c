/** Stack search. */
@org.jspecify.annotations.NullMarked
module bravo.mt.decoder {
    requires static org.jspecify;
    requires bravo.mt.api;
    requires bravo.mt.support;
    requires it.unimi.dsi.fastutil.core;

    opens bravo.mt.decoder to
            bravo.mt.pipeline;
    opens bravo.mt.decoder.tune to
            bravo.mt.pipeline;

    provides bravo.mt.api.search.Decoder with
            bravo.mt.decoder.CubeDecoder,
            bravo.mt.decoder.MbrDecoder,
            bravo.mt.decoder.StackDecoder;
    provides bravo.mt.api.search.ScorerTrainer with
            bravo.mt.decoder.DistortionScorer,
            bravo.mt.decoder.LengthScorer;
    provides bravo.mt.api.tune.Tuner with
            bravo.mt.decoder.tune.Mert,
            bravo.mt.decoder.tune.Mira;
}
