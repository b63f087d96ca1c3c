package bravo.mt.memory.learner;

import bravo.mt.api.memory.Chunk;
import java.util.List;

/**
 * Measures whether an input sentence is more like the added pairs than like the training pairs. Each of its n-grams of
 * up to three words casts a vote of (a / (a + t)) ^ {@link #SHARPNESS}, where a is the n-gram's relative frequency in
 * the added pairs and t that in the training pairs. The mean vote is scaled to a degree from 0 to 1.
 */
final class DomainSimilarity {
    /** The mean vote at which the degree is 0. At {@link #IN_DOMAIN_MEAN_VOTE} it reaches 1. */
    private static final double UNRELATED_MEAN_VOTE = 0.01;

    private static final double IN_DOMAIN_MEAN_VOTE = 0.1;

    /** Subtracted from the sum of the votes, so that one chance match does not make a short sentence in-domain. */
    private static final double CHANCE_VOTES = 1;

    private static final int MAX_NGRAM = 3;
    /** A list of occurrences that was cut at the limit needs this many from training pairs to estimate t. */
    private static final int MIN_TRAINING_OCCURRENCES = 4;
    /** The exponent of a vote. An n-gram that is equally frequent in added and training pairs votes only 1/16. */
    private static final int SHARPNESS = 4;

    private final int trainedPairs;
    private final int addedPairs;
    private final double relativeLength;
    private final int limit;
    private double votes;
    private int voters;

    DomainSimilarity(int trainedPairs, int addedPairs, double relativeLength, int limit) {
        this.trainedPairs = trainedPairs;
        this.addedPairs = addedPairs;
        this.relativeLength = relativeLength;
        this.limit = limit;
    }

    /**
     * Adds the vote of an n-gram, of whose occurrences (newest first) the first {@code added} are in added pairs. If
     * the list was cut at the limit, t is estimated only over the training pairs back to the oldest one listed.
     */
    void count(Chunk chunk, int added) {
        List<Chunk.Occurrence> all = chunk.occurrences();
        boolean full = all.size() == limit;
        if (chunk.to() - chunk.from() > MAX_NGRAM || (full && added > limit - MIN_TRAINING_OCCURRENCES)) {
            return;
        }
        int searched = trainedPairs - (full ? all.get(limit - 1).example() : 0);
        double addedRate = added / ((addedPairs + 1.0) * relativeLength);
        double trainedRate = (all.size() - added) / (searched + 1.0);
        votes += added == 0 ? 0 : Math.pow(addedRate / (addedRate + trainedRate), SHARPNESS);
        voters++;
    }

    /** The similarity, from 0 to 1. It is squared, since unrelated text often gets a few votes. */
    double degree() {
        double mean = (votes - CHANCE_VOTES) / (voters + 1);
        double degree =
                Math.max(0, Math.min(1, (mean - UNRELATED_MEAN_VOTE) / (IN_DOMAIN_MEAN_VOTE - UNRELATED_MEAN_VOTE)));
        return degree * degree;
    }
}
