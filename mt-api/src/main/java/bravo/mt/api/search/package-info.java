/**
 * Translating. Engines propose options, and a decoder searches for the cover of the input with the best weighted sum of
 * scorers. Plugins: {@link bravo.mt.api.search.EngineTrainer}, {@link bravo.mt.api.search.ScorerTrainer}, {@link
 * bravo.mt.api.search.Decoder} and {@link bravo.mt.api.search.Learner}.
 */
package bravo.mt.api.search;
