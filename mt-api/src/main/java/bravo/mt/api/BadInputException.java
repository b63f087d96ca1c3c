package bravo.mt.api;

/** A fault that the user can mend. Its message gives the place, the cause and the remedy, and is all that they see. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** A fault at a line, counted from 1, of a file. */
    public static BadInputException at(Object file, long line, String message) {
        return new BadInputException(file + ":" + line + ": " + message);
    }
}
