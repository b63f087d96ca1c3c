/** Tables of text, for terminals and reports: {@link TextTable}. */
package bravo.mt.report.table;
