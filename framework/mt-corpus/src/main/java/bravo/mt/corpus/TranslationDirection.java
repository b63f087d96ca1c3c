package bravo.mt.corpus;

import bravo.mt.api.Setting;
import bravo.mt.api.corpus.LanguagePair;

/** The codes of the input and the output language. */
public record TranslationDirection(
        @Setting("The code of the input language, as fr") String source,
        @Setting("The code of the output language, as en") String target) {
    /** The same, as readers take them: a code that is left out is unknown. */
    public LanguagePair pair() {
        return LanguagePair.of(source.isEmpty() ? null : source, target.isEmpty() ? null : target);
    }
}
