package bravo.mt.eval.estimate;

import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.api.eval.Segment;
import bravo.mt.support.verdict.Category;
import bravo.mt.words.Language;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Scores a sentence and guesses its category. Safe for many threads. */
final class QualityEstimator {
    private final EstimateParameters parameters;
    private final Language givenLanguage;
    /** The languages that a reference may be found to be in; none if the language is named. */
    private final List<Language> candidates;

    private final @Nullable ModelEvidence model;

    /** A sentence's score against the reference that suits it best. */
    record Rating(Segment segment, String reference, ReferenceComparison comparison, double score) {}

    QualityEstimator(EstimateParameters parameters, String language, @Nullable ModelEvidence model) {
        this.parameters = parameters;
        this.model = model;
        givenLanguage = new Language(language);
        candidates = language.equals(LanguagePair.UNKNOWN) ? Language.listed() : List.of();
    }

    Rating rate(Segment segment) {
        return segment.references().stream()
                .map(reference -> rate(segment, reference))
                .max(Comparator.comparingDouble(Rating::score))
                .orElseThrow();
    }

    /** The category of an output that is not exact. */
    Category category(Rating rating) {
        if (rating.segment.hypothesis().isBlank()) {
            return Category.WRONG;
        }
        if (isUngrammatical(rating)) {
            return Category.UNGRAMMATICAL;
        }
        if (rating.score >= parameters.get(EstimateParameters.ALTERNATE)) {
            return Category.ALTERNATE;
        }
        return isTranslation(rating) ? Category.DIFFERENT : Category.WRONG;
    }

    private Rating rate(Segment segment, String reference) {
        Language language =
                Language.guess(AnalyzedWord.split(reference), candidates).orElse(givenLanguage);
        ReferenceComparison comparison =
                new ReferenceComparison(segment.source(), segment.hypothesis(), reference, language);
        boolean onlyOneIsBlank = segment.hypothesis().isBlank() != reference.isBlank();
        return new Rating(
                segment,
                reference,
                comparison,
                onlyOneIsBlank
                        ? 0
                        : parameters.score(comparison, !segment.source().isEmpty()));
    }

    // Probabilities differ in scale between models, so each test compares output and reference under one model.
    private boolean isUngrammatical(Rating rating) {
        return model == null
                ? rating.comparison.disorder() > parameters.get(EstimateParameters.DISORDER)
                : model.fluency(rating.reference) - model.fluency(rating.segment.hypothesis())
                        > parameters.get(EstimateParameters.FLUENCY_LOSS);
    }

    private boolean isTranslation(Rating rating) {
        String source = rating.segment.source();
        boolean nearReference = rating.score >= parameters.get(EstimateParameters.DIFFERENT);
        if (model == null || source.isEmpty()) {
            return nearReference;
        }
        double loss = model.adequacy(source, rating.reference) - model.adequacy(source, rating.segment.hypothesis());
        // An output that is far from the reference has to explain the source no worse than the reference does.
        return loss <= (nearReference ? parameters.get(EstimateParameters.ADEQUACY_LOSS) : 0);
    }
}
