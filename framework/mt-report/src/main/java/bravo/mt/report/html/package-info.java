/** The report page of a run or a comparison, with a class for each section. Start at {@link HtmlReport}. */
package bravo.mt.report.html;
