package bravo.mt.ibm.hmm.text;

import bravo.mt.api.text.Corpus;

/** A corpus in the terms of two {@link StemmedVocabulary}s. Each word is looked up once, and the text is not copied. */
public record StemmedBitext(Corpus corpus, StemmedTokens sourceTypes, StemmedTokens targetTypes) {
    public static StemmedBitext of(Corpus corpus, StemmedVocabulary source, StemmedVocabulary target) {
        return new StemmedBitext(
                corpus,
                source.read(corpus.source().vocabulary()),
                target.read(corpus.target().vocabulary()));
    }

    /** Whether a pair of these lengths is trained on, and gets links. */
    public static boolean admits(int sourceLength, int targetLength, int maxLength) {
        return Math.min(sourceLength, targetLength) > 0 && Math.max(sourceLength, targetLength) <= maxLength;
    }

    public StemmedTokens source(int pair) {
        return sourceTypes.select(corpus.source(), pair);
    }

    public StemmedTokens target(int pair) {
        return targetTypes.select(corpus.target(), pair);
    }
}
