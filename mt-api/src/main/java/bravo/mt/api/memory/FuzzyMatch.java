package bravo.mt.api.memory;

/**
 * An example whose source side is like a sentence.
 *
 * @param similarity 1 - (edit distance in words) / (length of the longer sentence); 1 only for the same words
 */
public record FuzzyMatch(int example, double similarity) {}
