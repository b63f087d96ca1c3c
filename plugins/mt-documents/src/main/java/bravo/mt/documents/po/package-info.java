/** The document format {@code po}. Start with {@code PoDocument}, which finds the passages and writes them back. */
package bravo.mt.documents.po;
