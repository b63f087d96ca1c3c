package bravo.mt.lm.store;

/**
 * The n-grams of one length, on their way to a {@link Level}. Floats are kept as their bits.
 *
 * @param firstFollowers where each n-gram's followers start in the next length's draft, and where the last one's end
 */
record Draft(Column words, Column probabilities, Column backOffs, Column firstFollowers, Column links) {
    int count() {
        return words.size();
    }
}
