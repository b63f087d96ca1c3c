package bravo.mt.api;

/** A fault that the user can mend. Its message gives the place, the cause and the remedy, and is all that they see. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** A fault whose message reads as {@code place: cause; remedy}. */
    public BadInputException(String message) {
        super(message);
    }

    /** The same with the failure behind it, which only {@code --debug} shows. */
    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** A fault at a line, counted from 1, of a file, which is shown by its {@code toString}. */
    public static BadInputException at(Object file, long line, String message) {
        return new BadInputException(file + ":" + line + ": " + message);
    }
}
