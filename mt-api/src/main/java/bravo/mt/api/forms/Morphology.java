package bravo.mt.api.forms;

import java.util.List;

/** Relates the forms of source words, so that one can profit from what is known of another. Safe for many threads. */
public interface Morphology {
    /** The other forms of a word, which need not have been seen, that the training text has; closest first. */
    List<Relative> relatives(String word);

    /**
     * Translations for the word at a position, from its related forms or its parts, most probable first; none if it is
     * common or a name. The translator adds these to its engines' options, and never asks about numbers, URLs and
     * markup.
     */
    List<Loan> loans(List<String> input, int position);
}
