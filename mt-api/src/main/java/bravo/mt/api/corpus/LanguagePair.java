package bravo.mt.api.corpus;

import org.jspecify.annotations.Nullable;

/** The codes of a corpus's source and target language, such as {@code fr} and {@code en-GB}. */
public record LanguagePair(String source, String target) {
    /** The code of a language that nobody has named. */
    public static final String UNKNOWN = "und";

    /** The languages that a user named, if any. */
    public static LanguagePair of(@Nullable String source, @Nullable String target) {
        return new LanguagePair(source == null ? UNKNOWN : source, target == null ? UNKNOWN : target);
    }

    /** Whether both languages are named. */
    public boolean isKnown() {
        return !source.equals(UNKNOWN) && !target.equals(UNKNOWN);
    }
}
