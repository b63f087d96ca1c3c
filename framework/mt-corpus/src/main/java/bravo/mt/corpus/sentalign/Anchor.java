package bravo.mt.corpus.sentalign;

/**
 * A point that the alignment probably passes: after {@code source} and {@code target} sentences of the two documents.
 */
record Anchor(int source, int target) {}
