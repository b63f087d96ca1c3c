package bravo.mt.corpus.sentalign;

/** A place where the alignment is thought to pass: after so many sentences of each document. */
record Anchor(int source, int target) {}
