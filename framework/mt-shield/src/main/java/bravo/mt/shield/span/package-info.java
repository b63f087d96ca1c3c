/** Ranges of characters in raw text, and links between them. Start at {@link Span}. */
package bravo.mt.shield.span;
