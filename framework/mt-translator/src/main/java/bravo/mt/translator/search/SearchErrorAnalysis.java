package bravo.mt.translator.search;

import bravo.mt.api.search.Engine;
import bravo.mt.api.search.Option;
import bravo.mt.api.search.Translation;
import bravo.mt.translator.glossary.TermMatches;
import bravo.mt.translator.glossary.UserGlossary;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Tells search errors from model errors, for input of up to {@code maxLength} words. */
record SearchErrorAnalysis(Map<String, Engine> engines, FeatureWeights features, UserGlossary glossary, int maxLength) {
    private static final double ROUNDING = 1e-4;

    /** Compares the scores of a translation and its reference, each in the best alignment that is found. */
    ErrorDiagnosis diagnose(Translation translation, List<String> reference) {
        if (translation.words().equals(reference)) {
            return new ErrorDiagnosis(ErrorDiagnosis.Fault.NONE, translation.score(), translation.score());
        }
        double referenceScore = score(translation.input(), reference);
        // A better alignment of the output could not change this verdict, so none is looked for.
        if (referenceScore <= translation.score()) {
            ErrorDiagnosis.Fault fault = referenceScore == Double.NEGATIVE_INFINITY
                    ? ErrorDiagnosis.Fault.UNREACHABLE
                    : ErrorDiagnosis.Fault.MODEL;
            return new ErrorDiagnosis(fault, translation.score(), referenceScore);
        }
        double outputScore = Math.max(translation.score(), score(translation.input(), translation.words()));
        return new ErrorDiagnosis(
                referenceScore > outputScore + ROUNDING ? ErrorDiagnosis.Fault.SEARCH : ErrorDiagnosis.Fault.MODEL,
                outputScore,
                referenceScore);
    }

    /**
     * The best score found for a given output. An engine's own derivation comes first, since it may use options that
     * the engine does not propose. Forced decoding is used if there is none, or if a user's glossary applies, which
     * derivations ignore.
     */
    private double score(List<String> input, List<String> output) {
        if (input.isEmpty() || input.size() > maxLength) {
            return Double.NEGATIVE_INFINITY;
        }
        TermMatches matches = glossary.matches(input);
        return engines.values().stream()
                .filter(engine -> matches.isEmpty())
                .flatMap(engine -> engine.derive(input, output).stream())
                .mapToDouble(options -> scoreInOrder(input, options))
                .max()
                .orElseGet(() -> ForcedDecoder.score(
                        features,
                        input,
                        OptionCollection.of(engines, input)
                                .constrainedBy(matches, 0, input.size())
                                .options(),
                        output));
    }

    private double scoreInOrder(List<String> input, List<Option> options) {
        return new WeightedChart(features, input, options)
                .rescore(IntStream.range(0, options.size()).toArray());
    }
}
