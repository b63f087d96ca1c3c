/**
 * Small tools that several modules share and that are no API. Most used are {@link bravo.mt.support.AtomicFiles}, for
 * writing files safely, and {@link bravo.mt.support.WhitespaceWords}, for splitting tokenized text; {@link
 * bravo.mt.support.WordClasses} clusters a vocabulary.
 */
package bravo.mt.support;
