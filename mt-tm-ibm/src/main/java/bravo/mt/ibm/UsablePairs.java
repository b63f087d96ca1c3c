package bravo.mt.ibm;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import bravo.mt.api.text.Corpus;
import bravo.mt.ibm.model3.Model3Parameters;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Keeps the pairs that a model admits, and tells the user about the others. */
final class UsablePairs {
    private UsablePairs() {}

    /** For a model without fertilities. */
    static Corpus of(Corpus corpus, int maxLength, Job job) {
        return keep(corpus, maxLength, maxLength, "max-length " + maxLength, job);
    }

    /** For a model with fertilities. */
    static Corpus of(Corpus corpus, int maxLength, int maxFertility, Job job) {
        return keep(
                corpus, maxLength, maxFertility, "max-length " + maxLength + " and max-fertility " + maxFertility, job);
    }

    private static Corpus keep(Corpus corpus, int maxLength, int maxFertility, String limits, Job job) {
        IntPredicate empty =
                pair -> corpus.source().length(pair) == 0 || corpus.target().length(pair) == 0;
        IntPredicate admitted = pair -> Model3Parameters.admits(
                corpus.source().length(pair), corpus.target().length(pair), maxLength, maxFertility);
        long skipped =
                IntStream.range(0, corpus.size()).filter(admitted.negate()).count();
        long empties = IntStream.range(0, corpus.size()).filter(empty).count();
        String reasons = String.format(
                Locale.ROOT,
                "%,d of %,d pairs: %,d with an empty side, %,d too long for %s",
                skipped,
                corpus.size(),
                empties,
                skipped - empties,
                limits);
        if (skipped == corpus.size()) {
            throw new BadInputException("the aligner has nothing to train on after skipping " + reasons
                    + "; give it a sentence a line, or raise aligner.max-length");
        }
        if (skipped == 0) {
            return corpus;
        }
        job.note("the aligner skips " + reasons);
        return corpus.filter(admitted);
    }
}
