package bravo.mt.ibm.hmm;

import bravo.mt.api.text.Corpus;

/** A corpus in the terms of two {@link Language}s. Each word is looked up once, and the text is not copied. */
record Bitext(Corpus corpus, Tokens sourceTypes, Tokens targetTypes) {
    static Bitext of(Corpus corpus, Language source, Language target) {
        return new Bitext(
                corpus,
                source.read(corpus.source().vocabulary()),
                target.read(corpus.target().vocabulary()));
    }

    Tokens source(int pair) {
        return sourceTypes.select(corpus.source(), pair);
    }

    Tokens target(int pair) {
        return targetTypes.select(corpus.target(), pair);
    }
}
