/**
 * The document format {@code xliff}. Start with {@code XliffDocument}, which finds the passages and writes them back.
 */
package bravo.mt.documents.xliff;
