/** The document format {@code properties}, for Java's message files. Start with {@code PropertiesReader}. */
package bravo.mt.documents.properties;
