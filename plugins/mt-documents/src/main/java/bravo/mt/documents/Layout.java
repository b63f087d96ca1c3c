package bravo.mt.documents;

import bravo.mt.api.corpus.LanguagePair;
import java.util.List;
import java.util.function.Function;

/** A file as its passages and all that stands around them. It may be written many times, from any thread. */
public interface Layout {
    /** In reading order. */
    List<Passage> passages();

    /** The file with its passages translated. */
    byte[] write(Function<Passage, Rendering> renderings);

    /** The languages that the file says it is from and into; {@code und} where it does not say. */
    default LanguagePair declared() {
        return LanguagePair.of(null, null);
    }
}
