/**
 * Glossaries, in two roles. {@link bravo.mt.translator.glossary.UserGlossary} holds the terms whose translations a user
 * has fixed, and finds them in a sentence; start there. {@link bravo.mt.translator.glossary.ExtractedGlossary} extracts
 * a glossary from a corpus.
 *
 * <p>A term may have gaps, as in "ne ... pas". Each contiguous part of it is a <em>run</em>.
 */
package bravo.mt.translator.glossary;
