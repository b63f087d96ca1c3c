/**
 * Numbers, units and symbols. {@link bravo.mt.translator.quantity.Quantities} finds quantities in text, and {@link
 * bravo.mt.translator.quantity.QuantityRules} tells the search which options keep them.
 */
package bravo.mt.translator.quantity;
