/** The document format {@code json}, for the message files of programs. Start with {@code JsonMessages}. */
package bravo.mt.documents.json;
