/**
 * The smoothing plugins of n-gram models. Start with {@link WittenBell}, the simplest; {@link KneserNey} is the
 * default.
 */
package bravo.mt.lm.smoothing;
