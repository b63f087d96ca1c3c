package bravo.mt.memory.learner;

import bravo.mt.api.memory.Chunk;
import java.util.List;

/**
 * Whether a sentence is more like the added pairs than like the training pairs. Each of its words and short runs
 * votes by the probability that it comes from the added ones, by its rate among the words of either.
 */
final class DomainSimilarity {
    /** The mean votes of a sentence that has nothing to do with the added pairs, and of one that is just like them. */
    private static final double STRANGER = 0.01;

    private static final double KIN = 0.1;

    /** So many votes are chance, which matters in a short sentence. */
    private static final double CHANCE = 1;

    private static final int LONGEST = 3;
    /** So many occurrences in training pairs give a rate. */
    private static final int FEWEST = 4;
    /** Leaves little of a vote for what is as common in the one as in the other. */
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

    /** Counts a chunk, whose first occurrences are in added pairs. A full list reaches back only to its oldest pair. */
    void count(Chunk chunk, int added) {
        List<Chunk.Occurrence> all = chunk.occurrences();
        boolean full = all.size() == limit;
        if (chunk.to() - chunk.from() > LONGEST || (full && added > limit - FEWEST)) {
            return;
        }
        int searched = trainedPairs - (full ? all.get(limit - 1).example() : 0);
        double rate = added / ((addedPairs + 1.0) * relativeLength);
        double trainedRate = (all.size() - added) / (searched + 1.0);
        votes += added == 0 ? 0 : Math.pow(rate / (rate + trainedRate), SHARPNESS);
        voters++;
    }

    /** From 0 to 1. It is squared, since unrelated text often gets a few votes. */
    double degree() {
        double mean = (votes - CHANCE) / (voters + 1);
        double degree = Math.max(0, Math.min(1, (mean - STRANGER) / (KIN - STRANGER)));
        return degree * degree;
    }
}
