package bravo.mt.pipeline.workbench;

/**
 * A sentence of a document, and how far its translation is.
 *
 * @param text the translation if it is confirmed, and otherwise what has been typed of it
 * @param keystrokes how many the translator has spent on it
 * @param given whether it came with a translation, so that no keystroke of it was ours to save
 * @param taught the translation that it has put in the memory; empty if none
 */
public record Sentence(String source, String text, boolean confirmed, int keystrokes, boolean given, String taught) {
    Sentence with(Edit edit) {
        return new Sentence(source, edit.text(), edit.confirmed(), edit.keystrokes(), given, taught);
    }

    Sentence asTaught() {
        return new Sentence(source, text, confirmed, keystrokes, given, text);
    }
}
