/** The IBM models' translation, fertility and distortion tables. Start with {@link TranslationTable}. */
package bravo.mt.ibm.table;
