/**
 * Stemmers, synonyms and lists of function words, by language. Start at {@link bravo.mt.words.Language}.
 */
package bravo.mt.words;
