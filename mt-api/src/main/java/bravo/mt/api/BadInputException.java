package bravo.mt.api;

/**
 * An error in input or settings, which the user can correct. Its message gives the place, the cause and the remedy, and
 * is all that they see.
 */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** An error whose message reads as {@code place: cause; remedy}. */
    public BadInputException(String message) {
        super(message);
    }

    /** The same with the failure behind it, which only {@code --debug} shows. */
    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** An error at a line, counted from 1, of a file, which is shown by its {@code toString}. */
    public static BadInputException at(Object file, long line, String message) {
        return new BadInputException(file + ":" + line + ": " + message);
    }
}
