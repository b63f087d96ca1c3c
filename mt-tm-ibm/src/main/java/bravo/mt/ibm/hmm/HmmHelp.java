package bravo.mt.ibm.hmm;

/** The descriptions of the settings that the two HMM aligners share. Each record declares its own keys and ranges. */
final class HmmHelp {
    static final String MODEL_1_ROUNDS = "Rounds of Model 1, unless another aligner comes before";
    static final String HMM_ROUNDS = "Rounds of the HMM";
    static final String FERTILITY_ROUNDS = "Further rounds that also weigh fertility";
    static final String STEM_LENGTH = "Words back off to this many of their first characters";
    static final String MAX_LENGTH = "Pairs with more words on either side get no links";
    static final String THRESHOLD = "A link is kept if the geometric mean of its two probabilities is greater";

    private HmmHelp() {}
}
