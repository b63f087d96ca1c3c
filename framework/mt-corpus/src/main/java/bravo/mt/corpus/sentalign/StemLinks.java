package bravo.mt.corpus.sentalign;

/**
 * The word alignment of one bead: link {@code i} joins the stems {@code from[i]} and {@code to[i]} with the
 * probability {@code weights[i]}. The bead has the source sentences {@code sourceFrom} to {@code sourceTo - 1}, with
 * the {@code stems}.
 */
record StemLinks(int sourceFrom, int sourceTo, int[] stems, int[] from, int[] to, float[] weights) {}
