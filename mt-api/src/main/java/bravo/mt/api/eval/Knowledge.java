package bravo.mt.api.eval;

import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.text.Tokenizer;
import java.io.IOException;
import java.util.Optional;

/**
 * The languages and trained models that a {@link Metric} may use besides the segments.
 *
 * @param languages the languages, of which either may be {@link LanguagePair#UNKNOWN}
 * @param models the parts of a translator between them, if one is at hand
 */
public record Knowledge(LanguagePair languages, Optional<Models> models) {
    /** A translator's parts. Each call opens one anew. The models know words as the tokenizers cut them. */
    public interface Models {
        /** The tokenizer of the input. */
        Tokenizer sourceTokenizer() throws IOException;

        /** The tokenizer of the output. */
        Tokenizer targetTokenizer() throws IOException;

        /** The model of the target language. */
        LanguageModel languageModel() throws IOException;

        /** The alignment model, which holds the lexicon. */
        AlignmentModel alignmentModel() throws IOException;
    }
}
