/** Imports and exports n-gram models, as ARPA text or in Bravo's binary form. Start with {@link ArpaFormat}. */
package bravo.mt.lm.arpa;
