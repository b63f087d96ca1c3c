/**
 * The aligner plugins for IBM Models 1 to 4. Start with {@link IbmAligner}.
 *
 * <p>As in Brown et al. 1990, the models give Pr(source | target): target words <em>produce</em> source words. A source
 * word's <em>producer</em> is the target position that it is aligned to, counted from 1, or 0 for the null word. A
 * distortion is <em>chained</em> if it is relative to the words placed before, as in Model 4. A <em>cell</em> is an
 * index into a flat table of counts or probabilities.
 */
package bravo.mt.ibm;
