package bravo.mt.ibm.em;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import bravo.mt.api.text.Corpus;
import bravo.mt.ibm.model3.Model3Parameters;
import java.util.Locale;

/** The limits on length and fertility beyond which a sentence pair is skipped in training. */
record PairLimits(int maxLength, int maxFertility) {
    static final PairLimits NONE = new PairLimits(Short.MAX_VALUE, Short.MAX_VALUE);

    /** The numbers of all pairs, of those skipped, of those skipped for an empty side, and of source words left. */
    record SkipCounts(long pairs, long skipped, long empty, long sourceTokens) {
        SkipCounts plus(SkipCounts other) {
            return new SkipCounts(
                    pairs + other.pairs,
                    skipped + other.skipped,
                    empty + other.empty,
                    sourceTokens + other.sourceTokens);
        }

        /** Tells the user what is skipped for the settings named, and refuses a corpus of which nothing is left. */
        void report(String settings, Job job) {
            String reasons = String.format(
                    Locale.ROOT,
                    "%,d of %,d pairs: %,d with an empty side, %,d too long for %s",
                    skipped,
                    pairs,
                    empty,
                    skipped - empty,
                    settings);
            if (skipped == pairs) {
                throw new BadInputException("the aligner has nothing to train on after skipping " + reasons
                        + "; give it a sentence a line, or raise aligner.max-length");
            }
            if (skipped > 0) {
                job.note("the aligner skips " + reasons);
            }
        }
    }

    /** The stricter of both limits. */
    PairLimits and(PairLimits other) {
        return new PairLimits(Math.min(maxLength, other.maxLength), Math.min(maxFertility, other.maxFertility));
    }

    Corpus filter(Corpus corpus) {
        return corpus.filter(pair -> admits(corpus, pair));
    }

    SkipCounts countSkipped(Corpus corpus) {
        long skipped = 0;
        long empty = 0;
        long tokens = 0;
        for (int pair = 0; pair < corpus.size(); pair++) {
            if (admits(corpus, pair)) {
                tokens += corpus.source().length(pair);
            } else {
                skipped++;
                empty += corpus.source().length(pair) == 0 || corpus.target().length(pair) == 0 ? 1 : 0;
            }
        }
        return new SkipCounts(corpus.size(), skipped, empty, tokens);
    }

    private boolean admits(Corpus corpus, int pair) {
        return Model3Parameters.admits(
                corpus.source().length(pair), corpus.target().length(pair), maxLength, maxFertility);
    }
}
