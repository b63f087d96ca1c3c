/**
 * Does the training steps in this process, with the corpus in memory. Start with {@link
 * bravo.mt.pipeline.train.local.LocalBackend}.
 */
package bravo.mt.pipeline.train.local;
