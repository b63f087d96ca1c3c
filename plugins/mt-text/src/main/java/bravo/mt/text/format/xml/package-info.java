/**
 * The corpus formats {@code tmx} and {@code xliff}, and glossaries in TBX. Start with
 * {@link bravo.mt.text.format.xml.TmxFormat}.
 */
package bravo.mt.text.format.xml;
