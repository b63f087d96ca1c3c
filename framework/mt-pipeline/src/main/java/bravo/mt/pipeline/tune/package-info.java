/**
 * The outer loop of tuning: translate the dev set, merge the n-best lists with those of earlier rounds, and let a tuner
 * plugin find new weights. Start with {@link bravo.mt.pipeline.tune.Tuning}.
 */
package bravo.mt.pipeline.tune;
