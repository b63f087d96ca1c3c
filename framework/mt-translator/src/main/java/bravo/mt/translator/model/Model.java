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
import bravo.mt.api.text.Tokenizer;
import bravo.mt.shield.ShieldedLine;
import bravo.mt.shield.SourceSentence;
import bravo.mt.shield.TargetSentence;
import bravo.mt.shield.protect.ProtectedText;
import bravo.mt.shield.span.Span;
import bravo.mt.shield.span.SpanLink;
import bravo.mt.text.token.WhitespaceTokenizer;
import bravo.mt.translator.glossary.UserGlossary;
import bravo.mt.translator.memory.TranslationMemory;
import bravo.mt.translator.memory.WholeMatches;
import bravo.mt.translator.search.CachedChart;
import bravo.mt.translator.search.ChartArc;
import bravo.mt.translator.search.ChartTranslator;
import bravo.mt.translator.search.ErrorDiagnosis;
import bravo.mt.translator.search.ExtensibleChart;
import bravo.mt.translator.search.ScoredText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.BitSet;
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
    private final UnaryOperator<ChartTranslator> addLearner;
    private final Function<Memory, ChartTranslator> searchOver;
    private final ProtectedText protectedText;
    private final StandInWords standIns;

    /** Whether the input is cut into words already, so that the tokenizer only splits it at spaces. */
    private final boolean tokenized;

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
        addLearner = addLearner(settings.learner(), memory.store(), languageModel);
        List<InputFile> glossaries =
                Stream.concat(stored.stream(), settings.glossary().stream()).toList();
        searchOver = store -> parts.search(settings, store);
        search = searchOver
                .apply(memory.store())
                .withGlossary(
                        UserGlossary.empty().with(glossaries, languages, tokenizers.source(), tokenizers.target()));
        protectedText = settings.protectedText();
        standIns = new StandInWords(languageModel, search, memory.withoutAddedPairs());
        tokenized = settings.tokenizer() instanceof WhitespaceTokenizer;
    }

    private Model(Model parts, ChartTranslator search) {
        this(parts, search, parts.memory, parts.addLearner);
    }

    private Model(
            Model parts, ChartTranslator search, TranslationMemory memory, UnaryOperator<ChartTranslator> addLearner) {
        tokenizers = parts.tokenizers;
        languageModel = parts.languageModel;
        languages = parts.languages;
        this.memory = memory;
        wholeMatches = parts.wholeMatches;
        this.addLearner = addLearner;
        searchOver = parts.searchOver;
        this.search = search;
        protectedText = parts.protectedText;
        standIns = parts.standIns;
        tokenized = parts.tokenized;
    }

    /** A function that adds the learner to a search, but only once the memory has an added pair. */
    private static UnaryOperator<ChartTranslator> addLearner(
            @Nullable Learner learner, Memory store, LanguageModel model) {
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

    /** A model that shares this one's parts, with a learner that learns from another memory than the model's own. */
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
        return search.glossary().matches(words(line, tokenizers.source())).list();
    }

    /** Caches a line's options and feature values for {@link #candidates}, with any weights and decoder. */
    public CachedChart cachedChart(String line) {
        return search.cachedChart(tokenizers.source().tokenize(line), joiner(line));
    }

    /** A line's n-best list for tuning: only texts and feature values. Whole matches in the memory are not used. */
    public List<ScoredText> candidates(CachedChart line, int count) {
        return search.candidates(line, count);
    }

    /** The best translations of a line, best first: at least one, and at most {@code count}. */
    public List<Translation> translate(String line, int count, boolean explain) {
        return shieldedSearch().translate(SourceSentence.of(line), count, explain).stream()
                .map(ShieldedLine.Restored::translation)
                .toList();
    }

    /** The best translation of a document's sentence. */
    public TargetSentence translate(SourceSentence sentence) {
        return shieldedSearch().translate(sentence, 1, false).get(0).target();
    }

    private ShieldedSearch shieldedSearch() {
        return new ShieldedSearch(this, search, addLearner, wholeMatches, standIns, tokenized);
    }

    /** A line without what must not be translated. */
    public ShieldedLine shield(SourceSentence source) {
        return new ShieldedLine(source, this::protectedSpans, tokenized);
    }

    /** Aligns the words of a sentence and of its translation. */
    public List<SpanLink> link(String source, String target) {
        try {
            return memory.linker().link(source, target);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The protected text of a line, but for what a user's glossary has a translation of. */
    private List<Span> protectedSpans(String line) {
        List<Span> found = protectedText.find(line);
        if (found.isEmpty()) {
            return found;
        }
        List<String> words = tokenizers.source().tokenize(line);
        List<GlossaryMatch> matches = search.glossary().matches(words).list();
        List<Span> places = matches.isEmpty() ? List.of() : Span.ofWords(line, words);
        BitSet inTerms = new BitSet();
        for (GlossaryMatch match : matches) {
            match.positions().stream().map(places::get).forEach(word -> inTerms.set(word.from(), word.to()));
        }
        return found.stream()
                .filter(span -> inTerms.nextClearBit(span.from()) < span.to())
                .toList();
    }

    /** The words of a line, without its tags and with its placeholders masked. */
    List<String> words(String line, Tokenizer tokenizer) {
        return shield(SourceSentence.of(line)).words(tokenizer);
    }

    /** The arcs that the engines propose for a line, and which of them the search selects. */
    public List<ChartArc> arcs(String line) {
        return search.arcs(tokenizers.source().tokenize(line));
    }

    /** The chart of a non-empty line for completion, with the learner's options and the user's glossaries applied. */
    public ExtensibleChart extensibleChart(String line) {
        return addLearner.apply(search).extensibleChart(tokenizers.source().tokenize(line));
    }

    public LanguagePair languages() {
        return languages;
    }

    /** The finder of placeholders and code, with the user's patterns. */
    public ProtectedText protectedText() {
        return protectedText;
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

    /** Adds a pair to the memory, where the next translation can use it. It is on disk when this returns. */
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

    /** Whether a translation differs from the reference by a search error or a model error. */
    public ErrorDiagnosis diagnose(Translation translation, String reference) {
        List<String> words = words(reference, tokenizers.target());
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

    /** Detokenizes the translations of a line. */
    Function<List<String>, String> joiner(String line) {
        return words -> tokenizers.target().detokenize(words, line);
    }
}
