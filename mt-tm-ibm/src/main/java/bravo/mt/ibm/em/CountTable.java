package bravo.mt.ibm.em;

/** The tables whose cells are counted. */
enum CountTable {
    TRANSLATION,
    /** The choice of a producer in a model without fertilities. */
    POSITION,
    FERTILITY,
    DISTORTION,
    /** The outcomes of the null word's binomial: cell 1 counts the trials that bring a word, and cell 0 the others. */
    NULL_WORD,
    /** One cell, for the log likelihood. */
    LIKELIHOOD
}
