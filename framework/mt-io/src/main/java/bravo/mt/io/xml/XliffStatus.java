package bravo.mt.io.xml;

import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * How far a translation in an XLIFF file has come, by the standard's attributes or by those of Trados and memoQ. Each
 * method takes a function that gives an element's attribute by its name without a prefix, or the empty string.
 */
public enum XliffStatus {
    /** Nobody has worked on it, so a target that equals its source is only a copy. */
    NOT_STARTED,
    /** A draft, a machine's translation or a rejected one. */
    UNFINISHED,
    /** Confirmed, or in a file that records no status. */
    FINISHED;

    private static final Set<String> LOCKED = Set.of("true", "locked", "yes", "1");

    /** The status of a {@code target} of XLIFF 1 or a {@code segment} of XLIFF 2, if it has one. */
    public static Optional<XliffStatus> ofState(UnaryOperator<String> attributes) {
        String state = attributes.apply("state");
        String qualifier = attributes.apply("state-qualifier");
        if (state.matches("new|needs-translation|initial")) {
            return Optional.of(NOT_STARTED);
        }
        if (state.startsWith("needs-")
                || attributes.apply("subState").endsWith(":needs-review")
                || qualifier.startsWith("rejected-")
                || (state.isEmpty() && qualifier.matches("fuzzy-match|leveraged-mt|(mt|tm)-suggestion"))) {
            return Optional.of(UNFINISHED);
        }
        return state.isEmpty() ? Optional.empty() : Optional.of(FINISHED);
    }

    /** The status that memoQ gives a {@code trans-unit}, if it has one. */
    public static Optional<XliffStatus> ofMemoq(UnaryOperator<String> attributes) {
        return switch (attributes.apply("status")) {
            case "NotStarted" -> Optional.of(NOT_STARTED);
            case "PreTranslated", "PartiallyEdited", "AssembledFromFragments", "MachineTranslated", "Rejected" ->
                Optional.of(UNFINISHED);
            case "ManuallyConfirmed", "Reviewer1Confirmed", "Proofread" -> Optional.of(FINISHED);
            default -> Optional.empty();
        };
    }

    /** The status that Trados gives a segment in its {@code sdl:seg}, if it has one. */
    public static Optional<XliffStatus> ofTrados(UnaryOperator<String> attributes) {
        return switch (attributes.apply("conf")) {
            case "Draft" -> Optional.of(attributes.apply("origin").matches("|source") ? NOT_STARTED : UNFINISHED);
            case "RejectedTranslation", "RejectedSignOff" -> Optional.of(UNFINISHED);
            case "Translated", "ApprovedTranslation", "ApprovedSignOff" -> Optional.of(FINISHED);
            default -> Optional.empty();
        };
    }

    /** The {@code mid} of the segment that an {@code sdl:seg} describes. Trados numbers a split one "4 a" and "4 b". */
    public static String tradosSegmentId(UnaryOperator<String> attributes) {
        return attributes.apply("id").replace(" ", "_x0020_");
    }

    /** Whether a {@code trans-unit} or an {@code sdl:seg} is locked against editing. */
    public static boolean isLocked(UnaryOperator<String> attributes) {
        return LOCKED.contains(attributes.apply("locked"));
    }

    /** Whether a {@code mrk} holds text that was deleted while Trados or memoQ tracked changes. */
    public static boolean isDeletion(UnaryOperator<String> attributes) {
        return attributes.apply("mtype").matches("x-sdl-(feedback-)?deleted")
                || attributes.apply("tctype").equals("del");
    }

    /** Whether a {@code mrk} holds text that was inserted while Trados or memoQ tracked changes. */
    public static boolean isInsertion(UnaryOperator<String> attributes) {
        return attributes.apply("mtype").matches("x-sdl-(feedback-)?added")
                || attributes.apply("tctype").equals("ins");
    }
}
