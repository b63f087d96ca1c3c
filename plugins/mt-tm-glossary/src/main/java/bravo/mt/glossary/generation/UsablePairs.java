package bravo.mt.glossary.generation;

import bravo.mt.api.Job;
import bravo.mt.api.text.Corpus;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The part of a corpus that the generation model can account for. */
final class UsablePairs {
    private static final int MAX_RATIO = 5;

    private final Corpus corpus;
    private final int[] numbers;

    UsablePairs(Corpus whole, Job job) {
        IntPredicate usable = pair -> {
            int longer = Math.max(whole.source().length(pair), whole.target().length(pair));
            int shorter = Math.min(whole.source().length(pair), whole.target().length(pair));
            return shorter > 0 && longer <= Long.SIZE && longer <= MAX_RATIO * shorter;
        };
        corpus = whole.filter(usable);
        numbers = IntStream.range(0, whole.size()).filter(usable).toArray();
        if (numbers.length < whole.size()) {
            job.note("left out " + (whole.size() - numbers.length) + " of " + whole.size()
                    + " pairs, in which a side is empty, has over " + Long.SIZE + " words or is over " + MAX_RATIO
                    + " times as long as the other");
        }
    }

    Corpus corpus() {
        return corpus;
    }

    /** A pair's number in the whole corpus. */
    int number(int pair) {
        return numbers[pair];
    }
}
