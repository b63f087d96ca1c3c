package bravo.mt.translator.memory;

/** Which pairs give the translation outright when their source side is the whole line. */
public enum WholeMatches {
    NONE,
    ADDED,
    ALL
}
