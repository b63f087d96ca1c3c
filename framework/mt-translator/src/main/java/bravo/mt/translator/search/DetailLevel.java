package bravo.mt.translator.search;

/** How much is told of a translation. */
enum DetailLevel {
    /** Its words and its features' values. */
    FEATURES,
    /** Also its parts. */
    PARTS,
    /** Also the factors of each part, and the options that came next. */
    EXPLANATION
}
