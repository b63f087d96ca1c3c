package bravo.mt.api.document;

import bravo.mt.api.Kind;
import java.io.IOException;
import java.util.List;

/**
 * A file format that is translated into itself, such as HTML. A format reads a file into {@linkplain Passage passages}
 * of text and inline tags, and writes the file again with their translations. Bravo does what lies between: it splits
 * passages into sentences, translates them, and puts each tag around the words that translate its words.
 *
 * <p>A format is chosen by a file's ending, or by its name after {@code --format}, and has its default settings.
 */
@Kind("document-format")
public interface DocumentFormat {
    /** The endings of the format's files, in lower case and with their dots; the usual one first. */
    List<String> endings();

    /** Reads a file. One that breaks the format's rules is refused with a {@link bravo.mt.api.BadInputException}. */
    ParsedDocument read(DocumentInput input) throws IOException;

    /** Whether the files are archives, such as zip files, which Bravo must then hand over without unpacking them. */
    default boolean isArchive() {
        return false;
    }
}
