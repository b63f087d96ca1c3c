package bravo.mt.lm;

import bravo.mt.api.lm.NgramStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** The counts as a smoothing sees them. */
record TrainingStatistics(NgramCounts training, List<HeldOutWord> heldOut) implements NgramStatistics {
    @Override
    public int order() {
        return training.trie().order();
    }

    @Override
    public int outcomes() {
        return training.trie().outcomes();
    }

    @Override
    public long ngramsWithCount(int order, long count) {
        int[] counts = training.counts();
        return IntStream.range(0, counts.length)
                .filter(ngram -> counts[ngram] == count && training.trie().length(ngram) == order)
                .count();
    }
}
