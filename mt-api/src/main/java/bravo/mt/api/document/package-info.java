/**
 * Files that are translated into files of the same format. Plugins: {@link bravo.mt.api.document.DocumentFormat}, which
 * is the place to start reading.
 */
package bravo.mt.api.document;
