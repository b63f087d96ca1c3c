/**
 * Sentence alignment of a document with its translation. The result is a list of <em>beads</em>, as Brown et al.
 * (1991) call them: groups of adjacent sentences that translate each other. Start with {@link
 * bravo.mt.corpus.sentalign.DocumentAligner}.
 */
package bravo.mt.corpus.sentalign;
