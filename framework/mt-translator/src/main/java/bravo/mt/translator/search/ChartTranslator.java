package bravo.mt.translator.search;

import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.memory.ChunkCoverage;
import bravo.mt.api.search.Decoder;
import bravo.mt.api.search.Engine;
import bravo.mt.api.search.Learner;
import bravo.mt.api.search.Lesson;
import bravo.mt.api.search.Scorer;
import bravo.mt.api.search.Translation;
import bravo.mt.translator.glossary.TermMatches;
import bravo.mt.translator.glossary.UserGlossary;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Translates sentences: the engines fill a chart, and the decoder finds its best paths. Safe for many threads. */
public final class ChartTranslator {
    /** Longer input is cut, so that time grows linearly with its length. */
    private static final int MAX_PIECE = 100;

    private final Map<String, Engine> engines;
    private final FeatureWeights features;
    private final Decoder decoder;
    private final UserGlossary glossary;
    private final @Nullable LearnerScoring learning;

    /** The number of paths that are rescored; 0 if no scorer waits for that. */
    private final int rerank;

    private final int maxLength;

    private ChartTranslator(
            Map<String, Engine> engines,
            FeatureWeights features,
            Decoder decoder,
            int rerank,
            UserGlossary glossary,
            @Nullable LearnerScoring learning) {
        this.learning = learning;
        this.glossary = glossary;
        this.engines = engines;
        this.features = features;
        this.decoder = decoder;
        this.rerank = features.scorers().stream().anyMatch(Scorer::rescoresOnly) ? rerank : 0;
        maxLength = engines.values().stream().mapToInt(Engine::maxLength).reduce(MAX_PIECE, Math::min);
    }

    /**
     * A search with engines by name.
     *
     * @param rerank how many translations are put before the scorers that only rescore
     * @param weights the weights of those features that do not keep their own
     */
    public static ChartTranslator of(
            Map<String, Engine> engines,
            LanguageModel languageModel,
            List<Scorer> scorers,
            Decoder decoder,
            int rerank,
            Map<String, Double> weights) {
        List<Scorer> all = new ArrayList<>(engines.values());
        all.add(new MainLanguageModelScorer(languageModel));
        all.addAll(scorers);
        return new ChartTranslator(engines, FeatureWeights.of(all, weights), decoder, rerank, UserGlossary.empty(), null);
    }

    public List<String> featureNames() {
        return features.names();
    }

    public double[] weights() {
        return features.weights().clone();
    }

    public ChartTranslator withWeights(double[] weights) {
        return new ChartTranslator(engines, features.withWeights(weights), decoder, rerank, glossary, learning);
    }

    public ChartTranslator withDecoder(Decoder other) {
        return new ChartTranslator(engines, features, other, rerank, glossary, learning);
    }

    public ChartTranslator withGlossary(UserGlossary other) {
        return new ChartTranslator(engines, features, decoder, rerank, other, learning);
    }

    /** A search that also takes a learner's lessons. Its features follow the others. The first learner stays. */
    public ChartTranslator withLearner(Learner learner, Learner.Recall recall) {
        if (learning != null) {
            return this;
        }
        LearnerScoring added = LearnerScoring.beside(features, recall);
        return new ChartTranslator(
                engines, features.followedBy(added.scaled(learner.features())), decoder, rerank, glossary, added);
    }

    public UserGlossary glossary() {
        return glossary;
    }

    /** At least one and at most {@code count} translations, best first, whose words a function joins into text. */
    public List<Translation> translate(
            List<String> input, int count, boolean explain, Function<List<String>, String> join) {
        // Different words, such as two cases of one, can make the same text.
        Set<String> seen = new HashSet<>();
        TermMatches matches = glossary.matches(input);
        return derive(input, matches, count, explain ? DetailLevel.EXPLANATION : DetailLevel.PARTS).stream()
                .map(each -> matches.mergeTermParts(each.toTranslation(input, features, join), explain))
                .filter(each -> seen.add(each.text()))
                .toList();
    }

    /** Readies an input for {@link #candidates}, under any weights and decoder. It takes no lessons. */
    public CachedChart cachedChart(List<String> input, Function<List<String>, String> join) {
        TermMatches matches = glossary.matches(input);
        List<CachedChart.Piece> pieces = new ArrayList<>();
        int offset = 0;
        for (List<String> piece : LongInputSplitter.of(input, maxLength)) {
            pieces.add(new CachedChart.Piece(piece, propose(piece, null, matches, offset)));
            offset += piece.size();
        }
        return new CachedChart(pieces, join);
    }

    /** The translations that {@link #translate} gives, with nothing but their text and their features' values. */
    public List<ScoredText> candidates(CachedChart rehearsal, int count) {
        List<ScoredDerivation> best = List.of(ScoredDerivation.EMPTY);
        for (CachedChart.Piece piece : rehearsal.pieces()) {
            best = follow(best, piece.chart(features), piece.proposals, count, DetailLevel.FEATURES);
        }
        Set<String> seen = new HashSet<>();
        return best.stream()
                .map(each -> each.toScoredText(features, rehearsal::text))
                .filter(each -> seen.add(each.text()))
                .toList();
    }

    /** The arcs of an input's chart, each once, with those of the best path marked. */
    public List<ChartArc> arcs(List<String> input) {
        TermMatches matches = glossary.matches(input);
        List<ChartArc> arcs = new ArrayList<>();
        int offset = 0;
        for (List<String> piece : LongInputSplitter.of(input, maxLength)) {
            OptionCollection proposals = OptionCollection.of(engines, piece).constrainedBy(matches, offset, piece.size());
            int[] best = paths(new WeightedChart(features, piece, proposals.options()), 1)
                    .get(0);
            arcs.addAll(proposals.arcs(best, offset));
            offset += piece.size();
        }
        return arcs;
    }

    /** The options for an input of at least one word, for a search other than the decoder's. */
    public ExtensibleChart extensibleChart(List<String> input) {
        TermMatches matches = glossary.matches(input);
        List<ExtensibleChart.Piece> pieces = new ArrayList<>();
        int offset = 0;
        for (List<String> piece : LongInputSplitter.of(input, maxLength)) {
            Lesson lesson = learning == null ? null : learning.recall().lesson(piece);
            pieces.add(new ExtensibleChart.Piece(
                    piece, propose(piece, lesson, matches, offset).options(), lesson));
            offset += piece.size();
        }
        return new ExtensibleChart(features, learning, pieces, matches);
    }

    /** The engine that draws chunks from examples, if there is one. */
    public Optional<ChunkCoverage> exampleEngine() {
        return engines.values().stream()
                .filter(ChunkCoverage.class::isInstance)
                .map(ChunkCoverage.class::cast)
                .findFirst();
    }

    /** Whose fault it is if a translation is not the reference. */
    public ErrorDiagnosis diagnose(Translation translation, List<String> reference) {
        return new SearchErrorAnalysis(engines, features, glossary, maxLength).diagnose(translation, reference);
    }

    private List<ScoredDerivation> derive(List<String> input, TermMatches matches, int count, DetailLevel detail) {
        List<ScoredDerivation> best = List.of(ScoredDerivation.EMPTY);
        for (List<String> piece : LongInputSplitter.of(input, maxLength)) {
            Lesson lesson = learning == null ? null : learning.recall().lesson(piece);
            OptionCollection proposals =
                    propose(piece, lesson, matches, best.get(0).length());
            WeightedChart chart = new WeightedChart(features, piece, proposals.options());
            if (learning != null && lesson != null) {
                chart = learning.apply(lesson, chart);
            }
            best = follow(best, chart, proposals, count, detail);
        }
        return best;
    }

    /** The best ways to follow some translations of the pieces before by one of a chart. */
    private List<ScoredDerivation> follow(
            List<ScoredDerivation> starts, WeightedChart chart, OptionCollection proposals, int count, DetailLevel detail) {
        List<ScoredDerivation> rests = new ArrayList<>();
        for (int[] path : paths(chart, count)) {
            rests.add(new PathScorer(features.weights(), detail).walk(chart, path, proposals));
        }
        return ScoredDerivation.bestPairs(starts, rests, count);
    }

    private OptionCollection propose(List<String> piece, @Nullable Lesson lesson, TermMatches matches, int offset) {
        return OptionCollection.of(engines, piece)
                .withFirst(LearnerScoring.ENGINE, lesson == null ? List.of() : lesson.options())
                .constrainedBy(matches, offset, piece.size());
    }

    private List<int[]> paths(WeightedChart chart, int count) {
        if (rerank == 0) {
            return decoder.search(chart, count);
        }
        List<int[]> paths = decoder.search(chart, Math.max(count, rerank));
        double[] scores = paths.stream().mapToDouble(chart::rescore).toArray();
        return decoder.rerank(chart, paths, scores).subList(0, Math.min(count, paths.size()));
    }
}
