package bravo.mt.ibm.em;

/** The tables whose cells are counted. */
enum Table {
    TRANSLATION,
    /** Model 2's choice of a producer. */
    POSITION,
    FERTILITY,
    DISTORTION,
    /** The outcomes of the null word's binomial: cell 1 counts the trials that bring a word, and cell 0 the others. */
    NULL_WORD
}
