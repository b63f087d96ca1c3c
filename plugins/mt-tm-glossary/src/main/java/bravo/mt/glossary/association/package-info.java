/**
 * The glossary methods of Brown et al. (1988), section 3, which need only co-occurrence counts. Section and formula
 * numbers refer to that paper; f is a source word and e a target word. Start with {@link FractionalCounts}.
 */
package bravo.mt.glossary.association;
