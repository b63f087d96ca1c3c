package bravo.mt.ibm.hmm;

import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;

/**
 * The default aligner: an HMM for each direction, trained to agree (Liang, Taskar and Klein 2006). Both count a link by
 * the product of their posteriors, so that neither learns a mistake that the other does not make.
 */
@Plugin(name = "agreement", description = "Two HMMs trained to agree, with stems, word-dependent jumps and fertility")
public record AgreementAligner(
        @Setting(value = "Rounds of Model 1, unless another aligner comes before", min = 0)
        int model1Rounds,

        @Setting(value = "Rounds of the HMM", min = 1) int hmmRounds,

        @Setting(value = "Further rounds that also weigh fertility", min = 0)
        int fertilityRounds,

        @Setting(value = "Words back off to this many of their first characters", min = 1)
        int stemLength,

        @Setting(value = "Pairs with more words on either side get no links", min = 1, max = 2000)
        int maxLength,

        @Setting(value = "A link is kept if the geometric mean of its two probabilities is greater", min = 0, max = 1)
        double threshold)
        implements Recipe {
    public AgreementAligner() {
        this(1, 2, 1, 5, 1000, 0.3);
    }

    @Override
    public boolean agree() {
        return true;
    }
}
