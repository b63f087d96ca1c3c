package bravo.mt.api.document;

import bravo.mt.api.corpus.LanguagePair;
import java.util.List;
import java.util.function.Function;

/** A file that has been read: its passages, and everything around them. It may be written often, by many threads. */
public interface ParsedDocument {
    /** The passages in reading order; the same objects on every call. */
    List<Passage> passages();

    /**
     * The file with its passages translated. Whatever is not translated stays as the file has it.
     *
     * @param translations gives the translation of each of {@link #passages}
     */
    byte[] write(Function<Passage, PassageTranslation> translations);

    /** The languages that the file says it is from and into; {@code und} where it does not say. */
    default LanguagePair declaredLanguages() {
        return LanguagePair.of(null, null);
    }

    /** What the user should know of the file, such as text that is left untranslated; a line for each matter. */
    default List<String> warnings() {
        return List.of();
    }
}
