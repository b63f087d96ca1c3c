/**
 * Word sense disambiguation by decision trees, after Brown et al. (1988), section 6. A <em>guide word</em> is a word of
 * the source sentence whose presence helps to choose another word's translation. The trees serve the engine
 * {@code glossary} and the scorer {@code guide-words}. Start with {@link GuideWordForest}, then read
 * {@link TreeGrower}.
 */
package bravo.mt.glossary.guide;
