package bravo.mt.pipeline.workbench;

import bravo.mt.api.BadInputException;

/** What a translator has made of a sentence so far, and with how many keystrokes in all. */
public record Edit(String text, boolean confirmed, int keystrokes) {
    public Edit {
        if (confirmed && text.isBlank()) {
            throw new BadInputException("an empty translation cannot be confirmed");
        }
        if (keystrokes < 0) {
            throw new BadInputException("'keystrokes' cannot be less than 0");
        }
    }
}
