package bravo.mt.lm.smoothing;

import bravo.mt.api.Job;
import bravo.mt.api.Plugin;
import bravo.mt.api.lm.NgramStatistics;
import bravo.mt.api.lm.Smoothing;

/** Witten and Bell (1991): Pr(w | h) = (count(h w) + T Pr(w | shorter h)) / (count(h) + T), for T followers of h. */
@Plugin(name = "witten-bell", description = "Trusts a history less the more different words follow it")
public record WittenBell() implements Smoothing {
    @Override
    public Shares fit(NgramStatistics statistics, Job job) {
        return (order, count, historyCount, followers) -> (double) count / (historyCount + followers);
    }
}
