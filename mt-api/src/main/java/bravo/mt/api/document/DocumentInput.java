package bravo.mt.api.document;

import bravo.mt.api.InputFile;
import bravo.mt.api.corpus.LanguagePair;
import java.io.IOException;

/** What Bravo gives a {@link DocumentFormat} to read. */
public interface DocumentInput {
    /**
     * The file, for its bytes and to name it in messages. It may be an upload that is only in memory, so {@link
     * InputFile#path} is not supported.
     */
    InputFile file();

    /**
     * The file's whole text, decoded as Bravo decodes any text file and without a byte order mark. Its lines end in CR
     * LF if any of the file's do, or else in LF. A format that declares its own encoding decodes {@link #file} itself.
     */
    String text() throws IOException;

    /** The languages that the file is translated from and into. */
    LanguagePair languages();
}
