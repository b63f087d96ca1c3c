/** Small helpers that write HTML and SVG charts. Start at {@link LineChart}. */
package bravo.mt.report.drawing;
