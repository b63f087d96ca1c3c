package bravo.mt.documents;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Changes to some stretches of a file's text. All the rest stays as it is written. */
public final class Edits {
    private final String text;
    private final NavigableMap<Integer, Edit> edits = new TreeMap<>();

    private record Edit(int to, String text) {}

    public Edits(String text) {
        this.text = text;
    }

    /** Replaces the characters {@code [from, to)}, and with them any edits inside. One edit starts at a place. */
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
