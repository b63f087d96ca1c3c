/**
 * The cached steps from a corpus to a model folder, which are the same locally and on a cluster. Start with {@link
 * bravo.mt.pipeline.train.TrainingSteps}.
 */
package bravo.mt.pipeline.train;
