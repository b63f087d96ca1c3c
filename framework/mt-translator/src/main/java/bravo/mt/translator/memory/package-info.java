/**
 * A model's translation memory in terms of raw text: adding and removing pairs, fuzzy matches, concordance and
 * whole-sentence matches. The storage itself is a plugin. Start with
 * {@link bravo.mt.translator.memory.TranslationMemory}.
 *
 * <p>A <em>word class</em> is a set of words that can replace each other, such as numbers or months. A <em>training
 * pair</em> comes from the corpus, and an <em>added pair</em> from a user after the training.
 */
package bravo.mt.translator.memory;
