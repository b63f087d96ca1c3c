/**
 * The morphologies {@code learned} and {@code snowball}, which translate rare and unseen source words. Such a word
 * <em>borrows</em> the translations of its <em>relatives</em> (known forms of the same word) or of its parts, if it is
 * a compound. The known word is the <em>lender</em>, and a borrowed translation is a <em>loan</em>.
 *
 * <p>Start with {@link LearnedMorphology}, then read {@link BorrowingMorphology}. {@link FormTables} is what training
 * stores.
 */
package bravo.mt.morphology;
