package bravo.mt.api.search;

import java.util.List;

/**
 * One sentence as a search problem: the options of all engines, and the weighted sum of all scorers. Higher scores are
 * better, and negative infinity is impossible. Every position has an option that covers it alone. For one thread. Bravo
 * implements this interface; plugins only call it.
 */
public interface Chart {
    /** The number of input words. */
    int length();

    /** The options, which the other methods name by their index here. */
    List<Option> options();

    /**
     * A new array with the state of the empty translation. Hypotheses with equal states and equal coverage score alike
     * from there on, and so may be recombined.
     */
    int[] start();

    /** An estimate of what {@link #extend} gives for an option without context, for future costs and pruning. */
    double estimate(int option);

    /** Returns the score of appending an option, and moves the state past it. */
    double extend(int option, int[] state);

    /** Returns the score of ending the translation. The state is not used afterwards. */
    double finish(int[] state);

    /**
     * Whether a position should be translated right after the one before it, as a unit after its number. Scores do not
     * reflect this; a decoder that reorders obeys it.
     */
    default boolean isTied(int position) {
        return false;
    }

    /** Whether all earlier positions should be translated before this one and any later one, as at a dash. */
    default boolean isWall(int position) {
        return false;
    }
}
