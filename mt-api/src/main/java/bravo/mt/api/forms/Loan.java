package bravo.mt.api.forms;

import java.util.List;

/**
 * A translation that a word borrows.
 *
 * @param words at least one target word
 * @param probability above 0 and at most 1
 * @param origin where it comes from, for a person: {@code chien = dog}
 */
public record Loan(List<String> words, double probability, Need need, String origin) {
    /** Why a word borrows. Each need has a weight of its own in a translation's score. */
    public enum Need {
        /** The word was never seen, and a relative lends. */
        UNSEEN,
        /** The word was seen too seldom to be sure of, and a relative lends. */
        RARE,
        /** The word was never seen, and its parts lend. */
        COMPOUND
    }
}
