/** The document format {@code docx}. Start with {@code DocxDocument}, which finds the passages and writes them back. */
package bravo.mt.documents.docx;
