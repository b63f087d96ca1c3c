/**
 * Two scorers. {@code source-context} is a discriminative word lexicon, which predicts each source word's translation
 * from the words around it; start with {@link SourceContext}. {@code sparse} has sparse features for tuning; start with
 * {@link Sparse}. A source word's <em>rendering</em> is the sequence of target words linked to it.
 */
package bravo.mt.scorers.lexical;
