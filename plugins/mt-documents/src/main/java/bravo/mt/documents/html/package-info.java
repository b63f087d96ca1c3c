/** The document format {@code html}. Start with {@code HtmlDocument}, which finds the passages and writes them back. */
package bravo.mt.documents.html;
