package bravo.mt.translator.search;

/**
 * Section 4 of the 1990 paper: a miss is the search's fault if the model itself prefers the reference.
 *
 * @param output the score of the output, in its best alignment if the reference would otherwise beat it
 * @param reference the score of the reference, or negative infinity if the model cannot give it
 */
public record ErrorDiagnosis(Fault fault, double output, double reference) {
    /** Whose fault a miss is. */
    public enum Fault {
        /** The output is the reference. */
        NONE,
        /** The reference has the higher score, and the search missed it. */
        SEARCH,
        /** The output has the higher score. */
        MODEL,
        /** No way is found to make the reference of what the engines know. */
        UNREACHABLE
    }
}
