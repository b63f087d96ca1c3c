package bravo.mt.api.store;

import bravo.mt.api.BadInputException;
import java.nio.file.Path;

/** The ways in which a stored file fails to open, in the same words for every format. */
public final class StoredFileErrors {
    private static final String REMEDY = "; restore it from a copy, or make it again";

    private StoredFileErrors() {}

    public static BadInputException missing(Path file) {
        return new BadInputException(file + " is missing" + REMEDY);
    }

    public static BadInputException cutShort(Path file) {
        return new BadInputException(file + " is cut short" + REMEDY);
    }

    /** The file is all there, but is not what was written, as some evidence shows. */
    public static BadInputException corrupt(Path file, String evidence) {
        return new BadInputException(file + " is corrupt (" + evidence + ")" + REMEDY);
    }

    public static BadInputException tooNew(Path file, int version, int newest) {
        return new BadInputException(
                file + " is too new (format version " + version + ", not " + newest + "); upgrade Bravo");
    }

    public static BadInputException tooOld(Path file, int version, int oldest) {
        return new BadInputException(
                file + " is too old (format version " + version + ", not " + oldest + "); make it again");
    }
}
