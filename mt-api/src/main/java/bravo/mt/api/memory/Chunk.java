package bravo.mt.api.memory;

import java.util.List;

/**
 * The input words {@code [from, to)}, and their occurrences in a {@link Memory}. A word also matches any other of its
 * equivalence class, as one number matches another.
 *
 * @param occurrences newest first
 */
public record Chunk(int from, int to, List<Occurrence> occurrences) {
    /** A place on the source side: the number of an example, and the position in it of the chunk's first word. */
    public record Occurrence(int example, int position) {}
}
