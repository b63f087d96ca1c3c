/**
 * Reads an experiment, expands its recipe and its sweep, and fills a run folder for each system. Start with {@link
 * bravo.mt.pipeline.run.ExperimentRunner}.
 */
package bravo.mt.pipeline.run;
