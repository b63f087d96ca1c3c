/**
 * One system of an experiment, with its settings checked and its files found. Start with {@link
 * bravo.mt.pipeline.plan.SystemPlan}.
 */
package bravo.mt.pipeline.plan;
