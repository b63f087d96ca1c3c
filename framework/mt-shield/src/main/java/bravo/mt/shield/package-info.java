/**
 * Keeps from the engines what must not be translated, and puts it back afterwards. Tags are taken out and then placed
 * by the word links. <em>Literals</em> (placeholders, code and other protected text) are replaced by masks, which are
 * followed by position. Start with {@link bravo.mt.shield.ShieldedLine}; documents place their own tags
 * through {@link bravo.mt.shield.TaggedText}.
 */
package bravo.mt.shield;
