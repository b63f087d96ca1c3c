/**
 * The corpus formats of plain lines: {@code parallel} (two files) and {@code bars}. Start with
 * {@link bravo.mt.text.format.plain.ParallelFormat}.
 */
package bravo.mt.text.format.plain;
