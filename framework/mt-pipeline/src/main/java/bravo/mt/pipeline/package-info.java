/**
 * Bravo as a library: an {@link bravo.mt.pipeline.Experiment} trains a model, and a {@link
 * bravo.mt.pipeline.Translator} uses it.
 */
package bravo.mt.pipeline;
