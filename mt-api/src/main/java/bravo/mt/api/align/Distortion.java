package bravo.mt.api.align;

import bravo.mt.api.Kind;

/**
 * The distortion probabilities of IBM Models 3 and 4: where the source words that a target word produces are placed. A
 * distortion model sorts placements into the cells of a table and turns the cells' expected counts into probabilities;
 * the aligner counts, and stores the table.
 *
 * <p>Positions and lengths run from 1 to {@code limit}, the most words that the aligner takes in a sentence. Cells are
 * counted from 0. Safe for many threads.
 */
@Kind("distortion")
public interface Distortion {
    /**
     * What a placement's {@code anchor} is.
     *
     * <p>If false, it is the position of the producing target word, and that word's source words are placed
     * independently, in any order. If true, they are placed from left to right: the first is anchored at the centre,
     * rounded up, of what the nearest earlier fertile target word produced (0 if there is none), and each later one at
     * the word placed just before it.
     */
    boolean chained();

    /** The size of the table. */
    int cells(int limit);

    /**
     * The cell that holds the probability of a placement.
     *
     * @param position where the word stands in the source sentence
     * @param anchor see {@link #chained()}
     * @param first false for the second and later words of one producer in a chained model
     * @param length the length of the source sentence
     */
    int cell(int position, int anchor, boolean first, int length, int limit);

    /**
     * Each cell's probability, given each cell's count. Counts of zero give the model that training starts from. The
     * positions that one word may take share a probability of at most 1.
     */
    double[] normalize(double[] counts, int limit);
}
