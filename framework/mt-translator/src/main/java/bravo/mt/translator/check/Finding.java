package bravo.mt.translator.check;

/**
 * One way in which a translation differs from its source.
 *
 * @param message for the user, such as {@code the number '-20' is missing}
 */
public record Finding(Kind kind, String message) {
    /** The check that made a finding. */
    public enum Kind {
        NUMBER,
        TAG,
        PLACEHOLDER,
        TERM,
        UNTRANSLATED
    }
}
