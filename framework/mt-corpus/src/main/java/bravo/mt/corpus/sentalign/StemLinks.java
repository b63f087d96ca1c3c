package bravo.mt.corpus.sentalign;

/** Which stems of one bead translate which: link {@code i} joins two ids, and has a probability. */
record StemLinks(int sourceFrom, int sourceTo, int[] stems, int[] from, int[] to, float[] weights) {}
