/** The document format {@code markdown}. Start with {@code MarkdownReader}. */
package bravo.mt.documents.markdown;
