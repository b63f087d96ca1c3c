package bravo.mt.api.glossary;

import java.util.List;
import java.util.stream.Collectors;

/**
 * A multiword expression, such as <i>seat belt</i> or <i>ne ... pas</i>. A single word is the shortest.
 *
 * @param runs its stretches of adjacent words, with a gap between each and the next; none for the null word
 */
public record Locution(List<List<String>> runs) {
    /** Copies the runs, and refuses an empty one. */
    public Locution {
        runs = runs.stream().map(List::copyOf).toList();
        if (runs.stream().anyMatch(List::isEmpty)) {
            throw new IllegalArgumentException("a run has no words: " + runs);
        }
    }

    /** A locution without a gap. */
    public static Locution of(List<String> words) {
        return new Locution(words.isEmpty() ? List.of() : List.of(words));
    }

    /** All its words, in order. */
    public List<String> words() {
        return runs.stream().flatMap(List::stream).toList();
    }

    /** The words, with {@code ...} for each gap. */
    @Override
    public String toString() {
        return runs.stream().map(run -> String.join(" ", run)).collect(Collectors.joining(" ... "));
    }
}
