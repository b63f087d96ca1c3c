package bravo.mt.pipeline.bag;

import bravo.mt.api.lm.LanguageModel;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** Beam or exact search over (words used, language model state), adding one word at a time. For one thread. */
final class BagSearch {
    /** Allows for the rounding of a probability of 1. */
    private static final double ROUNDING = 1e-4;

    private final WordBag bag;
    private final LanguageModel model;
    private final int stateSize;
    private final int[] scratch;

    BagSearch(WordBag bag, LanguageModel model) {
        this.bag = bag;
        this.model = model;
        stateSize = model.stateSize();
        scratch = new int[stateSize + bag.size() / Integer.SIZE + 1];
    }

    /** The best order that is found when {@code width} hypotheses of each length are kept. */
    BagHypothesis beam(int width) {
        return search(width, Double.NEGATIVE_INFINITY).orElseThrow();
    }

    /** The best order of all, by branch and bound: a hypothesis less probable than a known whole order is dropped. */
    BagHypothesis exact(BagHypothesis known) {
        return search(Integer.MAX_VALUE, known.logProbability - ROUNDING).orElse(known);
    }

    private Optional<BagHypothesis> search(int width, double floor) {
        int[] start = new int[scratch.length];
        model.start(start, 0);
        Collection<BagHypothesis> hypotheses = List.of(new BagHypothesis(null, 0, start, 0, 0));
        for (int length = 0; length < bag.size(); length++) {
            BagStack next = new BagStack(width);
            hypotheses.forEach(hypothesis -> extend(hypothesis, next, floor));
            hypotheses = next.survivors();
        }
        return hypotheses.stream()
                .map(hypothesis -> hypothesis.ended(model.end(hypothesis.key.clone(), 0)))
                .min(BagHypothesis.BEST_FIRST);
    }

    private void extend(BagHypothesis from, BagStack next, double floor) {
        for (int word = 0; word < bag.size(); word++) {
            // Words with the same id are used in the order of their spelling, since any other order scores the same.
            if (isUsed(from, word)
                    || (bag.previousEqual(word) != WordBag.NONE && !isUsed(from, bag.previousEqual(word)))) {
                continue;
            }
            System.arraycopy(from.key, 0, scratch, 0, scratch.length);
            double logProbability = from.logProbability + model.advance(scratch, 0, bag.id(word));
            double estimateOfUsed = from.estimateOfUsed + bag.estimate(word);
            if (logProbability >= floor && next.admits(logProbability - estimateOfUsed)) {
                scratch[stateSize + word / Integer.SIZE] |= bit(word);
                next.add(new BagHypothesis(from, word, scratch.clone(), logProbability, estimateOfUsed));
            }
        }
    }

    private boolean isUsed(BagHypothesis hypothesis, int word) {
        return (hypothesis.key[stateSize + word / Integer.SIZE] & bit(word)) != 0;
    }

    private static int bit(int word) {
        return 1 << (word % Integer.SIZE);
    }
}
