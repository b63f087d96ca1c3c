/**
 * Language models. Plugins: {@link bravo.mt.api.lm.LanguageModelTrainer}, {@link bravo.mt.api.lm.Smoothing} and {@link
 * bravo.mt.api.lm.LanguageModelFormat}.
 */
package bravo.mt.api.lm;
