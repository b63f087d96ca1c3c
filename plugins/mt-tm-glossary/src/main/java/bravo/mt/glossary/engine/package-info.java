/**
 * The engine {@code glossary}, which translates by a glossary of words and locutions (multiword expressions), after
 * Brown et al. (1988), to which section numbers refer. Start with {@link GlossaryEngineTrainer}, then read
 * {@link GlossaryEngine}.
 */
package bravo.mt.glossary.engine;
