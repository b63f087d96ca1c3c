package bravo.mt.ibm.hmm;

import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;

/** An HMM for each direction (Vogel, Ney and Tillmann 1996), each trained on its own posteriors alone. */
@Plugin(name = "hmm", description = "Two HMMs trained independently, with stems, word-dependent jumps and fertility")
public record HmmAligner(
        @Setting(value = HmmHelp.MODEL_1_ROUNDS, min = 0) int model1Rounds,

        @Setting(value = HmmHelp.HMM_ROUNDS, min = 1) int hmmRounds,

        @Setting(value = HmmHelp.FERTILITY_ROUNDS, min = 0) int fertilityRounds,

        @Setting(value = HmmHelp.STEM_LENGTH, min = 1) int stemLength,

        @Setting(value = HmmHelp.MAX_LENGTH, min = 1, max = 2000)
        int maxLength,

        @Setting(value = HmmHelp.THRESHOLD, min = 0, max = 1)
        double threshold)
        implements HmmTrainer {
    public HmmAligner() {
        this(3, 3, 1, 5, 1000, 0.3);
    }

    @Override
    public boolean agree() {
        return false;
    }
}
