package bravo.mt.server.workbench.store;

import java.util.List;

/**
 * A sentence of a document, and how far its translation is.
 *
 * @param literals the code and placeholders in the source, which the translation must keep
 * @param text the translation if it is confirmed, and otherwise what has been typed of it
 * @param keystrokes how many the translator has spent on it
 * @param given whether it came with a translation, so that no keystroke of it was ours to save
 * @param taught the translation that it has put in the memory; empty if none
 * @param version how many times its text or its confirmation has changed
 */
public record DraftSentence(
        String source,
        List<String> literals,
        String text,
        boolean confirmed,
        int keystrokes,
        boolean given,
        String taught,
        int version) {
    /** A sentence in its first version. */
    public DraftSentence(
            String source,
            List<String> literals,
            String text,
            boolean confirmed,
            int keystrokes,
            boolean given,
            String taught) {
        this(source, literals, text, confirmed, keystrokes, given, taught, 0);
    }

    /** Whether an edit was made from another version, and would change this one. */
    boolean conflictsWith(SentenceEdit edit) {
        return isOfOtherVersion(edit) && isChangedBy(edit);
    }

    DraftSentence with(SentenceEdit edit) {
        int spent = isOfOtherVersion(edit) ? Math.max(keystrokes, edit.keystrokes()) : edit.keystrokes();
        int next = isChangedBy(edit) ? version + 1 : version;
        return new DraftSentence(source, literals, edit.text(), edit.confirmed(), spent, given, taught, next);
    }

    DraftSentence asTaught() {
        return new DraftSentence(source, literals, text, confirmed, keystrokes, given, text, version);
    }

    private boolean isOfOtherVersion(SentenceEdit edit) {
        return edit.version() != SentenceEdit.ANY_VERSION && edit.version() != version;
    }

    private boolean isChangedBy(SentenceEdit edit) {
        return !text.equals(edit.text()) || confirmed != edit.confirmed();
    }
}
