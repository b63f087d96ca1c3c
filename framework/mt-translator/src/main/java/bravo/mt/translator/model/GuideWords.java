package bravo.mt.translator.model;

import bravo.mt.api.BadInputException;
import bravo.mt.api.glossary.GuideTree;
import bravo.mt.api.glossary.GuideTrees;
import bravo.mt.api.glossary.Locution;
import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.search.Scorer;
import bravo.mt.api.text.Corpus;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * A model's decision trees that choose a word's translation by guide words in its context. They come from the first
 * engine, or else the first scorer, that has any.
 */
public final class GuideWords {
    private final ModelFolder folder;
    private final ModelSettings settings;
    private final Tokenizers tokenizers;
    private final GuideTrees trees;

    public GuideWords(ModelFolder folder, ModelSettings settings) throws IOException {
        this.folder = folder;
        this.settings = settings;
        tokenizers = Tokenizers.load(settings, folder.path());
        trees = find(folder, settings);
    }

    /** The tree of a word or locution as a user types it, with {@code ...} for a gap. */
    public GuideTree tree(String typed) {
        return trees.tree(locution(typed))
                .or(() -> trees.tree(locution(typed.toLowerCase(Locale.ROOT))))
                .orElseThrow(() -> new BadInputException("the model has no tree for '" + typed
                        + "'; give a word or locution of its source language that has two translations in the corpus"));
    }

    /** Counts the trees' errors on some sentence pairs, which the model's own aligner aligns. */
    public GuideTrees.Errors test(List<String> source, List<String> target) throws IOException {
        Corpus corpus = new Corpus(
                Tokenizers.words(source, tokenizers.source(), units -> {}),
                Tokenizers.words(target, tokenizers.target(), units -> {}));
        return trees.test(corpus, settings.aligner().load(folder.aligner()));
    }

    private Locution locution(String typed) {
        return new Locution(Stream.of(typed.split("\\s(\\.\\.\\.|…)\\s", -1))
                .map(tokenizers.source()::tokenize)
                .filter(run -> !run.isEmpty())
                .toList());
    }

    private static GuideTrees find(ModelFolder folder, ModelSettings settings) throws IOException {
        LanguageModel languageModel = settings.languageModel().load(folder.languageModel());
        List<Scorer> all = new ArrayList<>(
                TrainedParts.engines(folder, settings, languageModel).values());
        all.addAll(TrainedParts.scorers(folder, settings));
        for (Scorer scorer : all) {
            if (scorer instanceof GuideTrees trees) {
                return trees;
            }
        }
        throw new BadInputException(folder.path()
                + " has no guide words; train a model with the engine 'glossary' or the scorer 'guide-words'");
    }
}
