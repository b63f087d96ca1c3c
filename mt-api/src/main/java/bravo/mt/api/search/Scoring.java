package bravo.mt.api.search;

/**
 * A {@link Scorer} prepared for one sentence, for one thread. Options are numbered as in the list that it was prepared
 * with. A translation's score is the sum of {@link #alone} and {@link #extend} over its options, and {@link #finish}.
 *
 * <p>What the scorer must remember of the options before is its <em>state</em>: {@link #stateSize()} ints at {@code
 * state[at]}, updated in place. Hypotheses with equal states are recombined, so a small state makes a better search.
 */
public interface Scoring {
    /** The number of ints in a state. */
    default int stateSize() {
        return 0;
    }

    /** Writes the state of the empty translation over zeros. */
    default void start(int[] state, int at) {}

    /** Gives the scores that an option has wherever it stands. */
    default void alone(int option, Scores scores) {}

    /** Guesses what {@link #extend} will give. The guess guides the search and is no part of the final score. */
    default void estimate(int option, Scores scores) {}

    /** Gives the scores that depend on what came before, and moves the state past the option. */
    default void extend(int option, int[] state, int at, Scores scores) {}

    /** Gives the scores of ending the translation here. */
    default void finish(int[] state, int at, Scores scores) {}
}
