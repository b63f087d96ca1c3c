/**
 * What the formats share whose translations replace their source in a text file. Start with {@code InPlaceDocument}.
 */
package bravo.mt.documents.inplace;
