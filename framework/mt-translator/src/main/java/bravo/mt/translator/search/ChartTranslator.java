package bravo.mt.translator.search;

import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.memory.ChunkCoverage;
import bravo.mt.api.search.Chart;
import bravo.mt.api.search.Decoder;
import bravo.mt.api.search.Engine;
import bravo.mt.api.search.Learner;
import bravo.mt.api.search.Lesson;
import bravo.mt.api.search.Scorer;
import bravo.mt.api.search.Translation;
import bravo.mt.shield.quantity.InputConstraints;
import bravo.mt.shield.quantity.QuantityRules;
import bravo.mt.translator.glossary.TermMatches;
import bravo.mt.translator.glossary.UserGlossary;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Translates sentences: the engines fill a chart, and the decoder finds its best paths. Safe for many threads. */
public final class ChartTranslator {
    /** Longer input is cut, so that time grows linearly with its length. */
    private static final int MAX_PIECE = 100;

    private final Map<String, Engine> engines;
    private final LanguageModel languageModel;
    private final FeatureWeights features;
    private final Decoder decoder;
    private final UserGlossary glossary;
    private final QuantityRules rules;
    private final @Nullable LearnerScoring learnerScoring;

    /** The size of the n-best list that is rescored; 0 if no scorer is only for rescoring. */
    private final int rerank;

    private final int maxLength;

    private ChartTranslator(
            Map<String, Engine> engines,
            FeatureWeights features,
            Decoder decoder,
            int rerank,
            UserGlossary glossary,
            QuantityRules rules,
            @Nullable LearnerScoring learnerScoring) {
        this.learnerScoring = learnerScoring;
        this.glossary = glossary;
        this.rules = rules;
        this.engines = engines;
        this.features = features;
        languageModel = features.scorers().stream()
                .filter(MainLanguageModelScorer.class::isInstance)
                .map(scorer -> ((MainLanguageModelScorer) scorer).model())
                .findFirst()
                .orElseThrow();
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
        return new ChartTranslator(
                engines,
                FeatureWeights.of(all, weights),
                decoder,
                rerank,
                UserGlossary.empty(),
                QuantityRules.minimal(),
                null);
    }

    public List<String> featureNames() {
        return features.names();
    }

    public double[] weights() {
        return features.weights().clone();
    }

    public ChartTranslator withWeights(double[] weights) {
        return new ChartTranslator(
                engines, features.withWeights(weights), decoder, rerank, glossary, rules, learnerScoring);
    }

    public ChartTranslator withDecoder(Decoder other) {
        return new ChartTranslator(engines, features, other, rerank, glossary, rules, learnerScoring);
    }

    public ChartTranslator withGlossary(UserGlossary other) {
        return new ChartTranslator(engines, features, decoder, rerank, other, rules, learnerScoring);
    }

    public ChartTranslator withRules(QuantityRules other) {
        return new ChartTranslator(engines, features, decoder, rerank, glossary, other, learnerScoring);
    }

    /** What the translation of an input must keep, whatever the user's glossary says. */
    public InputConstraints constraints(List<String> input) {
        return rules.constraints(input, position -> false);
    }

    /**
     * A translator that also uses a learner's options and features, which follow the others. If it has a learner
     * already, it is returned unchanged.
     */
    public ChartTranslator withLearner(Learner learner, Learner.Recall recall) {
        if (learnerScoring != null) {
            return this;
        }
        LearnerScoring added = LearnerScoring.beside(features, recall);
        return new ChartTranslator(
                engines,
                features.followedBy(added.scaled(learner.features())),
                decoder,
                rerank,
                glossary,
                rules,
                added);
    }

    public UserGlossary glossary() {
        return glossary;
    }

    /** At least one and at most {@code count} translations, best first, whose words a function joins into text. */
    public List<Translation> translate(
            List<String> input, int count, boolean explain, Function<List<String>, String> join) {
        return translate(input, Map.of(), count, explain, join);
    }

    /** The same for an input with words that must be copied. The search sees the stand-in of each in its place. */
    public List<Translation> translate(
            List<String> input,
            Map<String, String> standIns,
            int count,
            boolean explain,
            Function<List<String>, String> join) {
        StandIns copied = new StandIns(input, standIns);
        // Different words, such as two cases of one, can make the same text.
        Set<String> seen = new HashSet<>();
        TermMatches matches = glossary.matches(input);
        return derive(copied, matches, count, explain ? DetailLevel.EXPLANATION : DetailLevel.PARTS).stream()
                .map(copied::restore)
                .map(each -> matches.mergeTermParts(each.toTranslation(input, features, join), explain))
                .filter(each -> seen.add(each.text()))
                .toList();
    }

    /**
     * Caches an input's options for {@link #candidates}, with any weights and decoder. The learner is not consulted.
     */
    public CachedChart cachedChart(List<String> input, Function<List<String>, String> join) {
        return new CachedChart(pieces(input, glossary.matches(input), null).toList(), join);
    }

    /** The translations that {@link #translate} gives, with nothing but their text and their features' values. */
    public List<ScoredText> candidates(CachedChart cached, int count) {
        List<ScoredDerivation> best = List.of(ScoredDerivation.EMPTY);
        for (CachedChart.CachedPiece piece : cached.pieces()) {
            best = follow(best, piece.chart(features), piece.input(), count, DetailLevel.FEATURES);
        }
        Set<String> seen = new HashSet<>();
        return best.stream()
                .map(each -> each.toScoredText(features, cached::text))
                .filter(each -> seen.add(each.text()))
                .toList();
    }

    /** The arcs of an input's chart, each once, with those of the best path marked. */
    public List<ChartArc> arcs(List<String> input) {
        return pieces(input, glossary.matches(input), null)
                .flatMap(piece ->
                        piece.proposals().arcs(paths(chart(piece), piece, 1).get(0), piece.offset()).stream())
                .toList();
    }

    /** The options for an input of at least one word, for completion. */
    public ExtensibleChart extensibleChart(List<String> input) {
        TermMatches matches = glossary.matches(input);
        return new ExtensibleChart(
                features, learnerScoring, pieces(input, matches, learnerScoring).toList(), matches);
    }

    /** The engine that draws chunks from examples, if there is one. */
    public Optional<ChunkCoverage> exampleEngine() {
        return engines.values().stream()
                .filter(ChunkCoverage.class::isInstance)
                .map(ChunkCoverage.class::cast)
                .findFirst();
    }

    /** Whether a translation differs from the reference by a search error or a model error. */
    public ErrorDiagnosis diagnose(Translation translation, List<String> reference) {
        return new SearchErrorAnalysis(engines, features, glossary, maxLength).diagnose(translation, reference);
    }

    private List<ScoredDerivation> derive(StandIns input, TermMatches matches, int count, DetailLevel detail) {
        List<ScoredDerivation> best = List.of(ScoredDerivation.EMPTY);
        Iterator<InputPiece> pieces = pieces(input, matches, learnerScoring).iterator();
        while (pieces.hasNext()) {
            InputPiece piece = pieces.next();
            best = follow(best, chart(piece), piece, count, detail);
        }
        return best;
    }

    /** Decodes one piece's chart, and combines its n-best list with that of the pieces before it. */
    private List<ScoredDerivation> follow(
            List<ScoredDerivation> starts, WeightedChart chart, InputPiece piece, int count, DetailLevel detail) {
        List<ScoredDerivation> rests = new ArrayList<>();
        for (int[] path : paths(chart, piece, count)) {
            rests.add(new PathScorer(features.weights(), detail).walk(chart, path, piece.proposals()));
        }
        return ScoredDerivation.bestPairs(starts, rests, count);
    }

    private Stream<InputPiece> pieces(List<String> input, TermMatches matches, @Nullable LearnerScoring learner) {
        return pieces(new StandIns(input, Map.of()), matches, learner);
    }

    /** Splits an input and collects each piece's options, lazily, so that they need not all be in memory at once. */
    private Stream<InputPiece> pieces(StandIns input, TermMatches matches, @Nullable LearnerScoring learner) {
        List<String> seen = input.seen();
        InputBrackets brackets = new InputBrackets(seen, languageModel);
        List<List<String>> spans = LongInputSplitter.of(seen, maxLength);
        int[] offsets = new int[spans.size()];
        for (int index = 1; index < offsets.length; index++) {
            offsets[index] = offsets[index - 1] + spans.get(index - 1).size();
        }
        return IntStream.range(0, spans.size()).mapToObj(index -> {
            List<String> words = spans.get(index);
            int offset = offsets[index];
            Lesson lesson = learner == null ? null : learner.recall().lesson(words);
            InputConstraints constraints =
                    rules.constraints(words, at -> matches.wordsAt(offset + at).isPresent());
            OptionCollection proposals = OptionCollection.of(engines, words)
                    .withFirst(LearnerScoring.ENGINE, lesson == null ? List.of() : lesson.options())
                    .retaining(
                            (option, engine) -> input.allows(option, offset)
                                    && brackets.allows(option, offset)
                                    && constraints.allows(option, engine.equals(LearnerScoring.ENGINE)),
                            words.size(),
                            at -> input.isAt(offset + at)
                                    ? words.get(at)
                                    : Objects.requireNonNullElse(
                                            brackets.markAt(offset + at), constraints.fallback(at)))
                    .constrainedBy(matches, offset, words.size());
            return new InputPiece(offset, words, proposals, constraints, brackets, lesson);
        });
    }

    private WeightedChart chart(InputPiece piece) {
        return piece.chart(features, learnerScoring, piece.proposals().options());
    }

    /** The best paths that keep words inside their brackets. If moving a pair leads nowhere, none is moved. */
    private List<int[]> search(WeightedChart chart, InputPiece piece, int count) {
        Chart constrained = new ConstrainedChart(chart, piece.constraints());
        if (piece.brackets().hasPairs()) {
            for (boolean movable : new boolean[] {true, false}) {
                BracketedChart bracketed = new BracketedChart(constrained, piece.brackets(), piece.offset(), movable);
                List<int[]> paths = decoder.search(bracketed, count).stream()
                        .filter(bracketed::allows)
                        .toList();
                if (!paths.isEmpty()) {
                    return paths;
                }
            }
        }
        return decoder.search(constrained, count);
    }

    private List<int[]> paths(WeightedChart chart, InputPiece piece, int count) {
        List<int[]> paths = search(chart, piece, Math.max(count, rerank));
        if (rerank == 0) {
            return paths;
        }
        double[] scores = paths.stream().mapToDouble(chart::rescore).toArray();
        return decoder.rerank(chart, paths, scores).subList(0, Math.min(count, paths.size()));
    }
}
