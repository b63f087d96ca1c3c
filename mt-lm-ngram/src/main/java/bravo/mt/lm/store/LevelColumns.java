package bravo.mt.lm.store;

/**
 * The n-grams of one length while a model is written: a scratch file for each field of a {@link TrieLevel}. Floats are
 * kept as their bits.
 *
 * @param firstFollowers where each n-gram's followers start in the next length's columns, and where the last one's end
 */
record LevelColumns(
        IntColumnFile words,
        IntColumnFile probabilities,
        IntColumnFile backOffs,
        IntColumnFile firstFollowers,
        IntColumnFile links) {
    int count() {
        return words.size();
    }
}
