package bravo.mt.api.corpus;

/**
 * A sentence and its translation, as written. Either may be empty, or hold tabs and line breaks.
 *
 * @param file what messages call the file that the pair comes from
 * @param line where it stands there, counted from 1; in a binary file, its number
 */
public record TextPair(String source, String target, String file, long line) {
    /** A pair that comes from no file. */
    public TextPair(String source, String target) {
        this(source, target, "", 0);
    }

    /** The file and line, for a message. */
    public String place() {
        return file + ":" + line;
    }
}
