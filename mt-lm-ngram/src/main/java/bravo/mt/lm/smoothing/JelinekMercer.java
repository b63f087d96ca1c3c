package bravo.mt.lm.smoothing;

import bravo.mt.api.Job;
import bravo.mt.api.Plugin;
import bravo.mt.api.lm.NgramStatistics;
import bravo.mt.api.lm.NgramStatistics.HeldOutWord;
import bravo.mt.api.lm.Smoothing;
import java.util.List;

/** Jelinek and Mercer (1980): Pr(w | h) = weight(h) count(h w) / count(h) + (1 - weight(h)) Pr(w | shorter h). */
@Plugin(name = "jelinek-mercer", description = "Interpolates relative frequencies, with weights from held-out text")
public record JelinekMercer() implements Smoothing {
    private static final int MAX_ROUNDS = 30;
    /** EM stops once a round lowers the perplexity by less than this part of it. */
    private static final double LEAST_GAIN = 5e-4;

    @Override
    public Shares fit(NgramStatistics statistics, Job job) {
        InterpolationWeights weights = new InterpolationWeights(statistics.order());
        List<HeldOutWord> heldOut = statistics.heldOut();
        double previous = Double.POSITIVE_INFINITY;
        for (int round = 1; round <= MAX_ROUNDS && !heldOut.isEmpty(); round++) {
            double perplexity = weights.improve(heldOut, statistics.outcomes());
            job.round("Jelinek-Mercer weights", round, perplexity);
            if (perplexity > previous * (1 - LEAST_GAIN)) {
                break;
            }
            previous = perplexity;
        }
        return (order, count, historyCount, followers) -> weights.of(order, historyCount) * count / historyCount;
    }
}
