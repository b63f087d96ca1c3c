/** The document format {@code text}. */
package bravo.mt.documents.text;
