package bravo.mt.api.corpus;

import bravo.mt.api.BadInputException;
import bravo.mt.api.InputFile;
import bravo.mt.api.Kind;
import java.io.IOException;
import java.util.List;

/** A way to keep sentence pairs in files. */
@Kind("corpus-format")
public interface CorpusFormat {
    /** The endings of the format's files, in lower case and with their dots. */
    List<String> endings();

    /** Detects the format from the first bytes of a file, after decompression. */
    Resemblance recognize(byte[] head);

    /** The languages that a file names, its source first. */
    default List<String> languages(InputFile file) throws IOException {
        return List.of();
    }

    /** Whether each language has a file of its own, whose name ends in its code. */
    default boolean splitsLanguages() {
        return false;
    }

    /** Reads the pairs in order, without holding them all. */
    void read(CorpusInput input) throws IOException;

    /** Writes pairs, if the format can. */
    default void write(Pairs pairs, CorpusOutput output) throws IOException {
        throw new BadInputException(
                String.join(" and ", endings()) + " files are only read; write .tmx, .xlf, .tsv or .csv");
    }

    /** What a file's first bytes show. */
    enum Resemblance {
        /** Nothing; the file is read in this format only for its ending, or if the user says so. */
        NONE,
        /** Enough if the file's ending names no format, and no other format is as likely. */
        LIKELY,
        /** Enough whatever the file's name. */
        CERTAIN
    }
}
