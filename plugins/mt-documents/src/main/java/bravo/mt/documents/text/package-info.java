/** The document format {@code text}. Start with {@code TextDocument}, which finds the passages and writes them back. */
package bravo.mt.documents.text;
