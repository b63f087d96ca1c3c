package bravo.mt.api.search;

/** Collects what a {@link Scoring} gives. Bravo implements this interface; plugins only call it. */
public interface Scores {
    /** Adds to a feature, numbered as in {@link Scorer#features()}. Probabilities go in as natural logarithms. */
    void add(int feature, double value);

    /** Whether a person will read the result, so that calls of {@link #factor} are worth their cost. */
    default boolean explaining() {
        return false;
    }

    /** Names a probability that is part of what was added, such as {@code Pr(chien | dog)}. It changes no score. */
    default void factor(String label, double logProbability) {}
}
