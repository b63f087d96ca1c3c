/** Word alignment and the word-based translation model. */
@org.jspecify.annotations.NullMarked
module bravo.mt.ibm {
    requires static org.jspecify;
    requires bravo.mt.api;
    requires bravo.mt.support;
    requires it.unimi.dsi.fastutil.core;

    opens bravo.mt.ibm to
            bravo.mt.pipeline;
    opens bravo.mt.ibm.distortion to
            bravo.mt.pipeline;
    opens bravo.mt.ibm.em to
            bravo.mt.pipeline;
    opens bravo.mt.ibm.engine to
            bravo.mt.pipeline;
    opens bravo.mt.ibm.hmm to
            bravo.mt.pipeline;
    opens bravo.mt.ibm.hmm.cluster to
            bravo.mt.pipeline;

    provides bravo.mt.api.align.Aligner with
            bravo.mt.ibm.ChainAligner,
            bravo.mt.ibm.DiagonalAligner,
            bravo.mt.ibm.IbmAligner,
            bravo.mt.ibm.Model1Aligner,
            bravo.mt.ibm.Model2Aligner,
            bravo.mt.ibm.Model3Aligner,
            bravo.mt.ibm.Model4Aligner,
            bravo.mt.ibm.hmm.AgreementAligner,
            bravo.mt.ibm.hmm.HmmAligner;
    provides bravo.mt.api.align.Distortion with
            bravo.mt.ibm.distortion.AbsoluteDistortion,
            bravo.mt.ibm.distortion.RelativeDistortion,
            bravo.mt.ibm.distortion.UniformDistortion;
    provides bravo.mt.api.search.EngineTrainer with
            bravo.mt.ibm.engine.WordEngineTrainer;
}
