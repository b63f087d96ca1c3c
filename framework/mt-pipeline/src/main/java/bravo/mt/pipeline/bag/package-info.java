/**
 * Bag translation (Brown et al. 1990, section 2): a language model puts shuffled words back in order. Start with
 * {@link bravo.mt.pipeline.bag.BagTranslator}.
 *
 * <p>The search has its own stack. The decoder's tracks coverage in a window of 64 positions and breaks ties by
 * arrival, whereas here any word may come next, and ties go by spelling so that the input's order has no effect.
 */
package bravo.mt.pipeline.bag;
