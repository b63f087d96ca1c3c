package bravo.mt.api.text;

import bravo.mt.api.Kind;
import java.util.List;

/** Cuts lines into words, and joins words into lines. */
@Kind("tokenizer")
public interface Tokenizer {
    /** The line's words; none is empty or holds white space. */
    List<String> tokenize(String line);

    /** The line that these words make. */
    String detokenize(List<String> words);

    /** A reference translation as it is fair to compare it with the output: in lower case, if all output is. */
    default String comparable(String reference) {
        return reference;
    }
}
