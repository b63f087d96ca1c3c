package bravo.mt.pipeline;

/**
 * A pair of a model's memory whose source is like a line.
 *
 * @param number counted from 1 in order of age
 * @param percent 100 less the edit distance in words, as a share of the longer side; 100 only for the same words
 */
public record MemoryMatch(int number, String source, String target, int percent) {}
