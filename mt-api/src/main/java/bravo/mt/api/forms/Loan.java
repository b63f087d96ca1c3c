package bravo.mt.api.forms;

import java.util.List;

/**
 * A translation for a rare or unseen word, taken from another form of it or from its parts.
 *
 * @param words at least one target word
 * @param probability above 0 and at most 1
 * @param origin where it comes from, for a person: {@code chien = dog}
 */
public record Loan(List<String> words, double probability, Need need, String origin) {
    /** Why the word needs such a translation. Each reason has a weight of its own in a translation's score. */
    public enum Need {
        /** The word was never seen; the translation is that of a related form. */
        UNSEEN,
        /** The word is rare in the training text; the translation is that of a related form. */
        RARE,
        /** The word was never seen; it is split, as a compound, and its parts are translated. */
        COMPOUND
    }
}
