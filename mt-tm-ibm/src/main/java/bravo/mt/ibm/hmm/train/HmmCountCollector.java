package bravo.mt.ibm.hmm.train;

import bravo.mt.api.align.LinkProbabilities;
import bravo.mt.ibm.hmm.infer.CandidateLinks;
import bravo.mt.ibm.hmm.infer.HmmInference;
import bravo.mt.ibm.hmm.infer.HmmStage;
import bravo.mt.ibm.hmm.infer.Trellis;
import bravo.mt.ibm.hmm.table.DirectionCounts;
import bravo.mt.ibm.hmm.table.HmmCounts;
import bravo.mt.ibm.hmm.table.HmmFertilities;
import bravo.mt.ibm.hmm.table.PairCountList;
import bravo.mt.ibm.hmm.text.StemmedTokens;
import bravo.mt.ibm.hmm.text.StemmedVocabulary;

/** The expected counts of a run of pairs, which depend on nothing but those pairs and the model. For one thread. */
public final class HmmCountCollector {
    private static final float NEGLIGIBLE = 0.001f;
    /** Jumps and fertilities have counts in plenty, and can do without the small ones. */
    private static final float NEGLIGIBLE_FOR_ORDER = 0.03f;

    private final boolean agree;
    private final PairCountList words = new PairCountList(0);
    private final PairCountList stems = new PairCountList(0);
    private final DirectionCounts forward;
    private final DirectionCounts reverse;
    private double logLikelihood;

    /** With {@code agree}, both directions count a link by the product of their posteriors. */
    public HmmCountCollector(StemmedVocabulary source, StemmedVocabulary target, boolean agree) {
        this.agree = agree;
        forward = DirectionCounts.empty(target, source);
        reverse = DirectionCounts.empty(source, target);
    }

    /** Counts a pair as the current model aligns it. */
    public void count(HmmInference inference, HmmStage stage, StemmedTokens source, StemmedTokens target) {
        logLikelihood += inference.run(stage, source, target);
        CandidateLinks there = inference.forward().links;
        CandidateLinks back = inference.reverse().links;
        float[] forwardCounts = counts(there, back);
        countUnlinked(there, source.words(), forward);
        countUnlinked(back, target.words(), reverse);
        for (int s = 0; s < there.steps; s++) {
            for (int link = there.starts[s]; link != there.starts[s + 1]; link++) {
                add(
                        stage,
                        source,
                        s,
                        target,
                        there.positions[link] - 1,
                        forwardCounts[link],
                        agree ? forwardCounts[link] : 0);
            }
        }
        for (int t = 0; t < back.steps && !agree; t++) {
            for (int link = back.starts[t]; link != back.starts[t + 1]; link++) {
                add(stage, source, back.positions[link] - 1, target, t, 0, back.posteriors[link]);
            }
        }
        if (stage != HmmStage.MODEL_1) {
            countJumps(inference.forward(), forwardCounts, forward);
            countJumps(inference.reverse(), counts(back, there), reverse);
            countFertilities(there, target.words(), forward);
            countFertilities(back, source.words(), reverse);
        }
    }

    /** Counts a pair as another model aligns it. */
    public void count(LinkProbabilities links, StemmedTokens source, StemmedTokens target) {
        for (int s = 0; s < source.length(); s++) {
            for (int t = 0; t < target.length(); t++) {
                double count = links.both(s, t);
                if (count > NEGLIGIBLE) {
                    stems.visit(source.stems()[s], target.stems()[t], count, count);
                }
            }
        }
    }

    private void add(
            HmmStage stage, StemmedTokens source, int s, StemmedTokens target, int t, float there, float back) {
        if (there + back > NEGLIGIBLE) {
            stems.visit(source.stems()[s], target.stems()[t], there, back);
            // Model 1 guesses too widely for whole words to gain by it.
            if (stage != HmmStage.MODEL_1) {
                words.visit(source.words()[s], target.words()[t], there, back);
            }
        }
    }

    /**
     * The expected count of each of a direction's links: its posterior or, with agreement, the product of both
     * posteriors.
     */
    private float[] counts(CandidateLinks links, CandidateLinks other) {
        if (!agree) {
            return links.posteriors;
        }
        float[] others = other.table(1, links.width);
        float[] counts = new float[links.starts[links.steps]];
        int link = 0;
        for (int step = 0; step < links.steps; step++) {
            for (; link != links.starts[step + 1]; link++) {
                counts[link] = links.posteriors[link] * others[step * links.width + links.positions[link] - 1];
            }
        }
        return counts;
    }

    private static void countUnlinked(CandidateLinks links, int[] produced, DirectionCounts counts) {
        for (int step = 0; step < produced.length; step++) {
            counts.unlinked()[produced[step]] += links.unlinked[step];
        }
    }

    private static void countJumps(Trellis trellis, float[] linkCounts, DirectionCounts counts) {
        int link = 0;
        for (int step = 0; step < trellis.links.steps; step++) {
            for (; link != trellis.links.starts[step + 1]; link++) {
                if (linkCounts[link] > NEGLIGIBLE_FOR_ORDER) {
                    trellis.countJumps(step, link, linkCounts[link], counts);
                }
            }
        }
        trellis.countEnding(counts);
    }

    /**
     * Counts fertilities from one direction's own posteriors, since products of both would give no word more than one
     * link.
     */
    private static void countFertilities(CandidateLinks links, int[] given, DirectionCounts counts) {
        float[] fertilities = new float[given.length * HmmFertilities.COUNT];
        for (int word = 0; word < given.length; word++) {
            fertilities[word * HmmFertilities.COUNT] = 1;
        }
        for (int link = 0; link < links.starts[links.steps]; link++) {
            if (links.posteriors[link] > NEGLIGIBLE_FOR_ORDER) {
                addLink(fertilities, (links.positions[link] - 1) * HmmFertilities.COUNT, links.posteriors[link]);
            }
        }
        for (int word = 0; word < given.length; word++) {
            for (int fertility = 0; fertility < HmmFertilities.COUNT; fertility++) {
                counts.fertilities()[given[word] * HmmFertilities.COUNT + fertility] +=
                        fertilities[word * HmmFertilities.COUNT + fertility];
            }
        }
    }

    /** Updates the distribution of a word's fertility for one more link, taken as independent of the others. */
    private static void addLink(float[] fertilities, int first, float probability) {
        for (int cell = first + HmmFertilities.COUNT - 2; cell >= first; cell--) {
            float moved = fertilities[cell] * Math.min(1, probability);
            fertilities[cell + 1] += moved;
            fertilities[cell] -= moved;
        }
    }

    /** Adds the counts to a total, starts again from zero, and returns the log likelihood. */
    public double drainTo(HmmCounts total) {
        words.drainTo(total.words());
        stems.drainTo(total.stems());
        forward.drainTo(total.forward());
        reverse.drainTo(total.reverse());
        double drained = logLikelihood;
        logLikelihood = 0;
        return drained;
    }
}
