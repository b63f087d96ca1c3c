package bravo.mt.translator.search;

/**
 * Why an output is not the reference. It is a search error if the model scores the reference higher, and else a model
 * error (Brown et al. 1990, section 4).
 *
 * @param output the score of the output, in its best alignment if the reference would otherwise beat it
 * @param reference the score of the reference, or negative infinity if the model cannot give it
 */
public record ErrorDiagnosis(Fault fault, double output, double reference) {
    /** The kind of error. */
    public enum Fault {
        /** The output is the reference. */
        NONE,
        /** The reference has the higher score, and the search missed it. */
        SEARCH,
        /** The output has the higher score. */
        MODEL,
        /** Forced decoding finds no path to the reference among the engines' options. */
        UNREACHABLE
    }
}
