package bravo.mt.pipeline.search;

import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.search.Decoder;
import bravo.mt.api.search.Engine;
import bravo.mt.api.search.Scorer;
import bravo.mt.api.search.Translation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Translates sentences: the engines fill a chart, and the decoder finds its best paths. Safe for many threads. */
public final class Search {
    /** Longer input is cut, so that time grows linearly with its length. */
    private static final int MAX_PIECE = 100;

    private static final double ROUNDING = 1e-4;

    private final Map<String, Engine> engines;
    private final Decoder decoder;
    private final Features features;
    private final int maxLength;

    /** A search with engines by name, and the weights of those features that do not keep their own. */
    public Search(
            Map<String, Engine> engines, LanguageModel languageModel, Decoder decoder, Map<String, Double> weights) {
        this.engines = engines;
        this.decoder = decoder;
        List<Scorer> scorers = new ArrayList<>(engines.values());
        scorers.add(new LanguageModelScorer(languageModel));
        features = new Features(scorers, weights);
        maxLength = engines.values().stream().mapToInt(Engine::maxLength).reduce(MAX_PIECE, Math::min);
    }

    /** At least one and at most {@code count} translations, best first, whose words a function joins into text. */
    public List<Translation> translate(
            List<String> input, int count, boolean explain, Function<List<String>, String> join) {
        List<Derivation> best = List.of(Derivation.EMPTY);
        for (List<String> piece : Pieces.of(input, maxLength)) {
            Proposals proposals = Proposals.of(engines, piece);
            WeightedChart chart = new WeightedChart(features, piece, proposals.options());
            List<Derivation> rests = decoder.search(chart, count).stream()
                    .map(path -> Replay.of(chart, path, proposals, explain))
                    .toList();
            best = Derivation.bestPairs(best, rests, count);
        }
        return best.stream()
                .map(each -> each.toTranslation(input, features, join))
                .toList();
    }

    /** Compares the scores of a translation and its reference, each in the best alignment that an engine finds. */
    public Diagnosis diagnose(Translation translation, List<String> reference) {
        if (translation.words().equals(reference)) {
            return new Diagnosis(Diagnosis.Fault.NONE, translation.score(), translation.score());
        }
        double ours = Math.max(translation.score(), score(translation.input(), translation.words()));
        double theirs = score(translation.input(), reference);
        if (theirs == Double.NEGATIVE_INFINITY) {
            return new Diagnosis(Diagnosis.Fault.UNREACHABLE, ours, theirs);
        }
        return new Diagnosis(theirs > ours + ROUNDING ? Diagnosis.Fault.SEARCH : Diagnosis.Fault.MODEL, ours, theirs);
    }

    private double score(List<String> input, List<String> output) {
        if (input.isEmpty() || input.size() > maxLength) {
            return Double.NEGATIVE_INFINITY;
        }
        return engines.values().stream()
                .flatMap(engine -> engine.derive(input, output).stream())
                .mapToDouble(options -> new WeightedChart(features, input, options).scoreInOrder())
                .reduce(Double.NEGATIVE_INFINITY, Math::max);
    }
}
