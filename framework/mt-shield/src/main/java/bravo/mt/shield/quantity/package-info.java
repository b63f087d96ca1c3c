/**
 * Numbers, units and symbols. {@link bravo.mt.shield.quantity.Quantities} finds quantities in text, and {@link
 * bravo.mt.shield.quantity.QuantityRules} tells the search which options keep them.
 */
package bravo.mt.shield.quantity;
