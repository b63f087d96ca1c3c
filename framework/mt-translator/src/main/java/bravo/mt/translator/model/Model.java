package bravo.mt.translator.model;

import bravo.mt.api.InputFile;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.api.glossary.GlossaryMatch;
import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.memory.ChunkCoverage;
import bravo.mt.api.memory.Memory;
import bravo.mt.api.search.Decoder;
import bravo.mt.api.search.Learner;
import bravo.mt.api.search.Translation;
import bravo.mt.translator.glossary.UserGlossary;
import bravo.mt.translator.memory.TranslationMemory;
import bravo.mt.translator.memory.WholeMatches;
import bravo.mt.translator.search.CachedChart;
import bravo.mt.translator.search.ChartArc;
import bravo.mt.translator.search.ErrorDiagnosis;
import bravo.mt.translator.search.ExtensibleChart;
import bravo.mt.translator.search.ScoredText;
import bravo.mt.translator.search.ChartTranslator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A loaded translator. Safe for many threads. */
public final class Model {
    private final Tokenizers tokenizers;
    private final LanguageModel languageModel;
    private final LanguagePair languages;
    private final TranslationMemory memory;
    private final WholeMatches wholeMatches;
    private final ChartTranslator search;
    private final UnaryOperator<ChartTranslator> learning;
    private final Function<Memory, ChartTranslator> searchOver;

    /** Opens the parts in a folder, with the settings stored there or changed ones. */
    public Model(ModelFolder folder, ModelSettings settings) throws IOException {
        this(folder, settings, folder.memory());
    }

    /** The same with the memory in another folder, such as one to which nothing was added. */
    public Model(ModelFolder folder, ModelSettings settings, Path memoryFolder) throws IOException {
        this(TrainedParts.open(folder, settings, memoryFolder), settings, StoredGlossaries.in(folder));
    }

    /** A model of parts that are open. It obeys some stored glossaries, and above them those of the settings. */
    public Model(TrainedParts parts, ModelSettings settings, List<InputFile> stored) throws IOException {
        tokenizers = parts.tokenizers();
        memory = parts.memory();
        languageModel = parts.languageModel();
        languages = settings.languages().pair();
        wholeMatches = settings.wholeMatches();
        learning = learning(settings.learner(), memory.store(), languageModel);
        List<InputFile> glossaries =
                Stream.concat(stored.stream(), settings.glossary().stream()).toList();
        searchOver = store -> parts.search(settings, store);
        search = searchOver
                .apply(memory.store())
                .withGlossary(
                        UserGlossary.empty().with(glossaries, languages, tokenizers.source(), tokenizers.target()));
    }

    private Model(Model parts, ChartTranslator search) {
        this(parts, search, parts.memory, parts.learning);
    }

    private Model(Model parts, ChartTranslator search, TranslationMemory memory, UnaryOperator<ChartTranslator> learning) {
        tokenizers = parts.tokenizers;
        languageModel = parts.languageModel;
        languages = parts.languages;
        this.memory = memory;
        wholeMatches = parts.wholeMatches;
        this.learning = learning;
        searchOver = parts.searchOver;
        this.search = search;
    }

    /** Brings the learner into a search once a pair has been added, and no sooner. */
    private static UnaryOperator<ChartTranslator> learning(@Nullable Learner learner, Memory store, LanguageModel model) {
        if (learner == null) {
            return search -> search;
        }
        Learner.Recall recall = learner.open(store, model);
        return search -> store.end() > store.trained() ? search.withLearner(learner, recall) : search;
    }

    /** The features' names, all different: the engines', the language model's, and then the scorers'. */
    public List<String> featureNames() {
        return search.featureNames();
    }

    /** A copy of the weights, in the order of the names. */
    public double[] weights() {
        return search.weights();
    }

    /** A model that shares this one's parts, and has other weights. */
    public Model withWeights(double[] weights) {
        return new Model(this, search.withWeights(weights));
    }

    /** A model that shares this one's parts, and takes a learner's lessons from some memory other than its own. */
    public Model withLearner(Learner learner, Memory other) {
        return new Model(this, search.withLearner(learner, learner.open(other, languageModel)));
    }

    /**
     * A model that shares this one's parts and glossaries, and translates as if no pair had been added. Its weights and
     * decoder are those of the settings.
     */
    public Model withoutAddedPairs() {
        TranslationMemory trained = memory.withoutAddedPairs();
        ChartTranslator plain = searchOver.apply(trained.store()).withGlossary(search.glossary());
        return new Model(this, plain, trained, UnaryOperator.identity());
    }

    /** A model that shares this one's parts, and has another decoder. */
    public Model withDecoder(Decoder decoder) {
        return new Model(this, search.withDecoder(decoder));
    }

    /** A model that shares this one's parts, and also obeys some glossaries, a later one before an earlier. */
    public Model withGlossaries(List<? extends InputFile> files) throws IOException {
        return new Model(
                this,
                search.withGlossary(
                        search.glossary().with(files, languages, tokenizers.source(), tokenizers.target())));
    }

    /** The conflicts in the user's glossaries, and the rows that were left out; a line each. */
    public List<String> glossaryWarnings() {
        return search.glossary().warnings();
    }

    /** The entries of the user's glossaries that stand in a line, from left to right. */
    public List<GlossaryMatch> glossaryMatches(String line) {
        return search.glossary().matches(tokenizers.source().tokenize(line)).list();
    }

    /** Readies a line for {@link #candidates}, here or in a model that has other weights or another decoder. */
    public CachedChart cachedChart(String line) {
        return search.cachedChart(tokenizers.source().tokenize(line), joiner(line));
    }

    /** The translations that the search finds, with no more than tuning needs. No pair wins outright here. */
    public List<ScoredText> candidates(CachedChart line, int count) {
        return search.candidates(line, count);
    }

    /** The best translations of a line, best first: at least one, and at most {@code count}. */
    public List<Translation> translate(String line, int count, boolean explain) {
        List<String> input = tokenizers.source().tokenize(line);
        Optional<Translation> recalled = recall(line, input, explain);
        if (recalled.isPresent() && count == 1) {
            return List.of(recalled.get());
        }
        List<Translation> found = learning.apply(search).translate(input, count, explain, joiner(line));
        return recalled.map(first -> ahead(first, found, count)).orElse(found);
    }

    /** The arcs that the engines propose for a line, and which of them the search selects. */
    public List<ChartArc> arcs(String line) {
        return search.arcs(tokenizers.source().tokenize(line));
    }

    /** The options for a line that has words, with the memory's lessons and the user's glossaries. */
    public ExtensibleChart extensibleChart(String line) {
        return learning.apply(search).extensibleChart(tokenizers.source().tokenize(line));
    }

    public LanguageModel languageModel() {
        return languageModel;
    }

    /** A number that changes whenever the memory does, and so whenever a translation may. */
    public long memoryVersion() {
        try {
            return memory.version();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The pairs that the model was trained on, and those added since. */
    public TranslationMemory memory() {
        return memory;
    }

    /** Adds a pair, from which the next translation gains. It is on disk when this returns. */
    public void add(String source, String target) throws IOException {
        memory.add(source, target);
    }

    /** The engine that draws chunks from examples, if there is one. */
    public Optional<ChunkCoverage> exampleEngine() {
        return search.exampleEngine();
    }

    /** How the model cuts each language into words. */
    public Tokenizers tokenizers() {
        return tokenizers;
    }

    /** Whose fault it is if a translation is not the reference. */
    public ErrorDiagnosis diagnose(Translation translation, String reference) {
        List<String> words = tokenizers.target().tokenize(reference);
        if (TranslationMemory.isWholeMatch(translation) && !translation.words().equals(words)) {
            // No search was made, so none can be at fault.
            return new ErrorDiagnosis(ErrorDiagnosis.Fault.MODEL, translation.score(), translation.score());
        }
        return search.diagnose(translation, words);
    }

    /** The language model's perplexity on lines of the target language, unknown words and sentence ends included. */
    public double perplexity(List<String> lines) {
        double sum = 0;
        long tokens = 0;
        for (String line : lines) {
            int[] words = languageModel.vocabulary().ids(tokenizers.target().tokenize(line));
            sum += languageModel.score(words);
            tokens += words.length + 1;
        }
        return Math.exp(-sum / Math.max(1, tokens));
    }

    /** A user's glossary comes before the training pairs, and after the user's own corrections. */
    private Optional<Translation> recall(String line, List<String> input, boolean explain) {
        boolean bound = wholeMatches == WholeMatches.ALL
                && !search.glossary().matches(input).isEmpty();
        try {
            return memory.wholeMatch(line, bound ? WholeMatches.ADDED : wholeMatches, explain);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A recalled translation at the head of a list, with a score that keeps the list in order. */
    private static List<Translation> ahead(Translation recalled, List<Translation> found, int count) {
        double score = Math.max(recalled.score(), found.get(0).score());
        Translation first = new Translation(
                recalled.text(), score, recalled.features(), recalled.input(), recalled.parts(), recalled.closing());
        return Stream.concat(
                        Stream.of(first),
                        found.stream().filter(each -> !each.text().equals(first.text())))
                .limit(count)
                .toList();
    }

    private Function<List<String>, String> joiner(String line) {
        return words -> tokenizers.target().detokenize(words, line);
    }
}
