/** XML that is edited in place, for XLIFF and DOCX. Start with {@link bravo.mt.documents.xml.XmlNode}. */
package bravo.mt.documents.xml;
