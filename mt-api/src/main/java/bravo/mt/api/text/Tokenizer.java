package bravo.mt.api.text;

import java.util.List;

/** Cuts one language's lines into words, and joins words into lines. Safe for many threads. */
public interface Tokenizer {
    /** The line's words, as a translator sees them; none is empty or holds ASCII white space. */
    List<String> tokenize(String line);

    /**
     * The line that a translation's words make.
     *
     * @param input the raw line that was translated, or an empty one; the result follows its capitals, and words that
     *     were carried through are spelled and spaced as they are there
     */
    String detokenize(List<String> words, String input);

    /** A reference translation as it is fair to compare it with the output: in lower case, if all output is. */
    default String comparable(String reference) {
        return reference;
    }

    /** The line's words, with any marks that {@link #detokenizeMarked} needs to give back the very same line. */
    default List<String> tokenizeMarked(String line) {
        return tokenize(line);
    }

    /** The line that marked words make. */
    default String detokenizeMarked(List<String> words) {
        return detokenize(words, "");
    }
}
