package bravo.mt.server.workbench.store;

import bravo.mt.api.BadInputException;

/**
 * What a translator has made of a sentence so far, and with how many keystrokes in all.
 *
 * @param version that of the sentence from which the edit was made, or {@link #ANY_VERSION}
 */
public record SentenceEdit(String text, boolean confirmed, int keystrokes, int version) {
    /** The version of an edit that replaces whatever is stored. */
    public static final int ANY_VERSION = -1;

    public SentenceEdit(String text, boolean confirmed, int keystrokes) {
        this(text, confirmed, keystrokes, ANY_VERSION);
    }

    public SentenceEdit {
        if (confirmed && text.isBlank()) {
            throw new BadInputException("an empty translation cannot be confirmed");
        }
        if (keystrokes < 0) {
            throw new BadInputException("'keystrokes' cannot be less than 0");
        }
    }
}
