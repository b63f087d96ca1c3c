package bravo.mt.api.document;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Replacements in a file's text, by positions in the original. Everything else stays exactly as it is written. */
public final class TextEdits {
    private final String text;
    private final NavigableMap<Integer, Edit> edits = new TreeMap<>();

    private record Edit(int to, String text) {}

    /** Starts with no edits. */
    public TextEdits(String text) {
        this.text = text;
    }

    /** Replaces the characters {@code [from, to)}, overriding any edit inside them or with the same start. */
    public void replace(int from, int to, String replacement) {
        edits.put(from, new Edit(to, replacement));
    }

    /** The whole text, edited. */
    public String apply() {
        return apply(0, text.length());
    }

    String apply(int from, int to) {
        StringBuilder edited = new StringBuilder();
        int done = from;
        for (Map.Entry<Integer, Edit> edit : edits.subMap(from, to).entrySet()) {
            if (edit.getKey() >= done && edit.getValue().to() <= to) {
                edited.append(text, done, edit.getKey()).append(edit.getValue().text());
                done = edit.getValue().to();
            }
        }
        return edited.append(text, done, to).toString();
    }
}
