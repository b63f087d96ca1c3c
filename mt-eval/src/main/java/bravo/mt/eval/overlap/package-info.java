/** Metrics based on n-gram overlap: BLEU, chrF and chrF++, with sacreBLEU's results. Start with {@link Bleu}. */
package bravo.mt.eval.overlap;
