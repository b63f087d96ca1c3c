/**
 * Caches each step of training on disk, under a hash of its inputs, so that a rerun skips it. Start at {@link
 * bravo.mt.config.step.StepCache}.
 */
package bravo.mt.config.step;
