/**
 * Language models on their own, for {@code bravo lm}: training, opening and scoring text. Start with {@link
 * bravo.mt.pipeline.lm.LanguageModels}.
 */
package bravo.mt.pipeline.lm;
