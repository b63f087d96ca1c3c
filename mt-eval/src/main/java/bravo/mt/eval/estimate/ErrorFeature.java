package bravo.mt.eval.estimate;

import java.util.Locale;

/** The ways in which an output can fall short of a reference. Each has a fitted weight. */
enum ErrorFeature {
    STRAY_LETTERS,
    WRONG_CAPITALS,
    MISSING_LETTERS,
    SURPLUS_WORDS,
    DROPPED_CONTENT,
    MISSING_CONTENT_WORDS,
    MISSING_FUNCTION_WORDS,
    UNTRANSLATED,
    NEAR_FRAGMENTATION,
    FAR_FRAGMENTATION,
    DISORDER;

    double in(ReferenceComparison comparison) {
        return switch (this) {
            case STRAY_LETTERS -> comparison.strayLetters();
            case WRONG_CAPITALS -> comparison.wrongCapitals();
            case MISSING_LETTERS -> comparison.missingLetters();
            case SURPLUS_WORDS -> comparison.surplusWords();
            case DROPPED_CONTENT -> comparison.droppedContent();
            case MISSING_CONTENT_WORDS -> comparison.missing(AnalyzedWord.Role.CONTENT);
            case MISSING_FUNCTION_WORDS -> comparison.missing(AnalyzedWord.Role.FUNCTION);
            case UNTRANSLATED -> comparison.untranslated();
            case NEAR_FRAGMENTATION -> comparison.fragmentation(1);
            case FAR_FRAGMENTATION -> comparison.fragmentation(4);
            case DISORDER -> comparison.disorder();
        };
    }

    /** The name of this flaw's weight, which depends on whether the source is known. */
    String key(boolean withSource) {
        return (withSource ? "with-source." : "without-source.")
                + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
