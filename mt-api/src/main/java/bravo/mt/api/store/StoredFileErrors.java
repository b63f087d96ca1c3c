package bravo.mt.api.store;

import bravo.mt.api.BadInputException;
import java.nio.file.Path;

/** The errors that {@link StoredFormat} throws, for a plugin that finds the same faults in files by itself. */
public final class StoredFileErrors {
    private static final String REMEDY = "; restore it from a copy, or make it again";

    private StoredFileErrors() {}

    /** The file does not exist. */
    public static BadInputException missing(Path file) {
        return new BadInputException(file + " is missing" + REMEDY);
    }

    /** The file lacks its end. */
    public static BadInputException cutShort(Path file) {
        return new BadInputException(file + " is cut short" + REMEDY);
    }

    /** The file differs from what was written. The evidence is a clause such as "its checksum is wrong". */
    public static BadInputException corrupt(Path file, String evidence) {
        return new BadInputException(file + " is corrupt (" + evidence + ")" + REMEDY);
    }

    /** The file's version is above the newest that can be read. */
    public static BadInputException tooNew(Path file, int version, int newest) {
        return new BadInputException(file + " is too new (format version " + version + ", not " + newest
                + "); upgrade Bravo, or the plugin that wrote it");
    }

    static BadInputException tooOld(Path file, int version, int oldest) {
        return new BadInputException(
                file + " is too old (format version " + version + ", not " + oldest + "); make it again");
    }
}
