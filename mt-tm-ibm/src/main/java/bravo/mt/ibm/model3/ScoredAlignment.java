package bravo.mt.ibm.model3;

/**
 * Says which target word produces each source word.
 *
 * @param producers for each source word in turn, the position of its target word counted from 1, or {@link #NULL}
 * @param logProbability the natural logarithm of Pr(source, alignment | target)
 */
public record ScoredAlignment(int[] producers, double logProbability) {
    /** The position of the null word. */
    public static final int NULL = 0;
}
