package bravo.mt.translator.model;

import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.api.eval.Knowledge;
import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.text.Tokenizer;
import bravo.mt.corpus.TranslationDirection;
import java.io.IOException;
import java.util.Optional;

/** A stored translator's parts, as metrics see them. Nothing is opened until a metric asks. */
public record StoredKnowledge(ModelFolder folder, ModelSettings settings) implements Knowledge.Models {
    /** The translator's languages and models. */
    public Knowledge knowledge() {
        TranslationDirection languages = settings.languages();
        return new Knowledge(new LanguagePair(languages.source(), languages.target()), Optional.of(this));
    }

    @Override
    public Tokenizer sourceTokenizer() throws IOException {
        return Tokenizers.load(settings, 0, folder.path());
    }

    @Override
    public Tokenizer targetTokenizer() throws IOException {
        return Tokenizers.load(settings, 1, folder.path());
    }

    @Override
    public LanguageModel languageModel() throws IOException {
        return settings.languageModel().load(folder.languageModel());
    }

    @Override
    public AlignmentModel alignmentModel() throws IOException {
        return settings.aligner().load(folder.aligner());
    }
}
