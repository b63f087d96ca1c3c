package bravo.mt.ibm;

/** The descriptions of the settings that the IBM aligners share. Each record declares its own keys and ranges. */
final class IbmHelp {
    static final String ROUNDS = "Rounds of training";
    static final String MAX_LENGTH = "Pairs with more words on either side are skipped";
    static final String MAX_FERTILITY = "The most source words that one target word produces";
    static final String DISTORTION = "Where the words that a word produces are placed";
    static final String NULL_RATE = "Fixes the chance that a word brings one from the null word; else learned";

    private IbmHelp() {}
}
