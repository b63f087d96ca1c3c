package bravo.mt.ibm.hmm;

import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;

/**
 * The default aligner: an HMM for each direction, trained to agree (Liang, Taskar and Klein 2006). Both count a link by
 * the product of their posteriors, so that neither learns a mistake that the other does not make.
 */
@Plugin(name = "agreement", description = "Two HMMs trained to agree, with stems, word-dependent jumps and fertility")
public record AgreementAligner(
        @Setting(value = HmmHelp.MODEL_1_ROUNDS, min = 0) int model1Rounds,

        @Setting(value = HmmHelp.HMM_ROUNDS, min = 1) int hmmRounds,

        @Setting(value = HmmHelp.FERTILITY_ROUNDS, min = 0) int fertilityRounds,

        @Setting(value = HmmHelp.STEM_LENGTH, min = 1) int stemLength,

        @Setting(value = HmmHelp.MAX_LENGTH, min = 1, max = 2000)
        int maxLength,

        @Setting(value = HmmHelp.THRESHOLD, min = 0, max = 1)
        double threshold)
        implements HmmTrainer {
    public AgreementAligner() {
        this(1, 2, 1, 5, 1000, 0.3);
    }

    @Override
    public boolean agree() {
        return true;
    }
}
