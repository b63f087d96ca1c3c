package bravo.mt.shield;

import java.util.List;

/**
 * The translation of a {@link SourceSentence}.
 *
 * @param places where each of the source's literals starts in the text; empty if that is not known, as when a person
 *     typed it
 */
public record TargetSentence(String text, List<Integer> places) {
    /** A translation in which the literals have yet to be looked for. */
    public static TargetSentence of(String text) {
        return new TargetSentence(text, List.of());
    }
}
