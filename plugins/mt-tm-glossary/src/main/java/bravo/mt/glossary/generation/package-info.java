/**
 * The glossary methods of Brown et al. (1988), sections 4 and 5, to which section and formula numbers refer. In their
 * model each source word f generates one <em>primary</em> target word e or the null word, and each primary word
 * generates any number of <em>secondary</em> words. A <em>generation pattern</em> says which word generated which. The
 * tables are trained by expectation maximization. Words that regularly generate each other become <em>locutions</em>
 * (multiword expressions).
 *
 * <p>Start with {@link GenerationModel} and {@link GenerationMethod}, then read {@link LocutionsMethod}.
 */
package bravo.mt.glossary.generation;
