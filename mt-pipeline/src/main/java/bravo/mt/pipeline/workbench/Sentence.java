package bravo.mt.pipeline.workbench;

import java.util.List;

/**
 * A sentence of a document, and how far its translation is.
 *
 * @param literals the code and placeholders in the source, which the translation must keep
 * @param text the translation if it is confirmed, and otherwise what has been typed of it
 * @param keystrokes how many the translator has spent on it
 * @param given whether it came with a translation, so that no keystroke of it was ours to save
 * @param taught the translation that it has put in the memory; empty if none
 */
public record Sentence(
        String source,
        List<String> literals,
        String text,
        boolean confirmed,
        int keystrokes,
        boolean given,
        String taught) {
    Sentence with(Edit edit) {
        return new Sentence(source, literals, edit.text(), edit.confirmed(), edit.keystrokes(), given, taught);
    }

    Sentence asTaught() {
        return new Sentence(source, literals, text, confirmed, keystrokes, given, text);
    }
}
