package bravo.mt.api.search;

import java.util.function.Consumer;

/** An {@link Engine} that can write what it knows in the text formats of Moses, a line at a time. */
public interface MosesTables {
    /** Writes the phrase table. The lines of one source phrase come together. */
    void writePhrases(Consumer<String> lines);

    /** Writes the reordering table, in the order of the phrase table, or refuses if there is none. */
    void writeReordering(Consumer<String> lines);
}
