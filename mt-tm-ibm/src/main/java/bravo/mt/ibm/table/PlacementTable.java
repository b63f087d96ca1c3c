package bravo.mt.ibm.table;

/**
 * Distortion probabilities. A <em>placement</em> puts one source word at one position; its cell indexes both its
 * probability and its count.
 */
public interface PlacementTable {
    /** Stands for the previous producer's word where no earlier word is fertile. */
    int NO_WORD = -1;

    /** See {@link bravo.mt.api.align.Distortion#chained()}. */
    boolean chained();

    /** The number of cells. */
    int cells();

    /**
     * The cell of a placement, whose terms are those of {@link bravo.mt.api.align.Distortion#cell}.
     *
     * @param previousWord the nearest earlier fertile target word, or {@link #NO_WORD}
     */
    int cell(int position, int anchor, boolean first, int[] source, int previousWord);

    /** The natural logarithm of the probability in a cell. */
    double logProbability(int cell);
}
