package bravo.mt.ibm.hmm;

import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;

/** An HMM for each direction (Vogel, Ney and Tillmann 1996), each trained on its own posteriors alone. */
@Plugin(name = "hmm", description = "two HMMs trained independently, with stems, word-dependent jumps and fertility")
public record HmmAligner(
        @Setting(value = "rounds of Model 1, unless another aligner comes before", min = 0)
        int model1Rounds,

        @Setting(value = "rounds of the HMM", min = 1) int hmmRounds,

        @Setting(value = "further rounds that also weigh fertility", min = 0)
        int fertilityRounds,

        @Setting(value = "words back off to this many of their first characters", min = 1)
        int stemLength,

        @Setting(value = "pairs with more words on either side get no links", min = 1, max = 2000)
        int maxLength,

        @Setting(value = "a link is kept if the geometric mean of its two probabilities is greater", min = 0, max = 1)
        double threshold)
        implements Recipe {
    public HmmAligner() {
        this(3, 3, 1, 5, 1000, 0.3);
    }

    @Override
    public boolean agree() {
        return false;
    }
}
