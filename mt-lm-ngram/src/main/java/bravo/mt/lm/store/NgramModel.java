package bravo.mt.lm.store;

import bravo.mt.api.lm.LanguageModel;
import java.io.IOException;
import java.nio.file.Path;

/** A stored back-off model. */
public abstract class NgramModel implements LanguageModel {
    /** Checks a file and maps it. */
    public static NgramModel open(Path file) throws IOException {
        throw new UnsupportedOperationException();
    }

    /** The length of the longest n-grams. */
    public abstract int order();

    /** The number of n-grams of a length. */
    public abstract long count(int length);

    /** Gives the n-grams of a length, in the order in which {@link NgramWriter} takes them. */
    public abstract void forEach(int length, NgramSink sink) throws IOException;
}
