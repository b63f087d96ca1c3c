/** Reads XML without DTDs, and escapes text for it. Start with {@link bravo.mt.io.xml.XmlCursor}. */
package bravo.mt.io.xml;
