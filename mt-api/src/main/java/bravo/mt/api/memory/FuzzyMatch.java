package bravo.mt.api.memory;

/**
 * An example whose source side is like a sentence.
 *
 * @param similarity 1 less the edit distance in words over the length of the longer; 1 only for the same words
 */
public record FuzzyMatch(int example, double similarity) {}
