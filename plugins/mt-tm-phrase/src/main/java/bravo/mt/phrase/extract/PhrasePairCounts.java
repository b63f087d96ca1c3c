package bravo.mt.phrase.extract;

import bravo.mt.phrase.table.PhrasePair;

/**
 * What is counted of a phrase pair. Until {@link #finish}, {@link CountLayout#MISSED} says how often a link set has it.
 */
abstract class PhrasePairCounts {
    final int[] numbers;
    private float lexical = Float.NEGATIVE_INFINITY;
    private double pruningScore;

    PhrasePairCounts(int[] numbers) {
        this.numbers = numbers;
    }

    /** The pair, with these counts (not a copy) and the links of its best occurrence. */
    abstract PhrasePair pair();

    /** Notes the sum of the lexical scores of an occurrence, and tells whether it beats all earlier ones. */
    final boolean improves(float score) {
        boolean better = score > lexical;
        if (better) {
            lexical = score;
        }
        return better;
    }

    final float lexical() {
        return lexical;
    }

    final int occurrences() {
        return numbers[CountLayout.OCCURRENCES];
    }

    /**
     * The score by which pairs are pruned: a weighted sum of both log probabilities and both lexical weights, up to a
     * constant.
     */
    final double pruningScore() {
        if (pruningScore == 0) {
            double count = numbers[CountLayout.COUNT] * (1 - 0.7 / occurrences());
            pruningScore =
                    1.5 * Math.log(count) - 0.5 * Math.log(numbers[CountLayout.TARGET_COUNT] + 1) + 0.25 * lexical;
        }
        return pruningScore;
    }

    /** Ends the counting. */
    final PhrasePair finish() {
        for (int i = CountLayout.MISSED; i < numbers.length; i++) {
            numbers[i] = Math.max(0, occurrences() - numbers[i]);
        }
        return pair();
    }
}
