package bravo.mt.ibm.hmm;

import bravo.mt.api.align.LinkProbabilities;

/** The expected counts of a run of pairs, which depend on nothing but those pairs and the model. For one thread. */
final class Shard {
    private static final float NEGLIGIBLE = 0.001f;
    /** Jumps and fertilities have counts in plenty, and can do without the small ones. */
    private static final float NEGLIGIBLE_FOR_ORDER = 0.03f;

    private final boolean agree;
    private final PairList words = new PairList();
    private final PairList stems = new PairList();
    private final DirectionCounts forward;
    private final DirectionCounts reverse;
    private double logLikelihood;

    private interface Links {
        void add(int produced, int given, float count);
    }

    /** With {@code agree}, both directions count a link by the product of their posteriors. */
    Shard(Language source, Language target, boolean agree) {
        this.agree = agree;
        forward = DirectionCounts.empty(target, source);
        reverse = DirectionCounts.empty(source, target);
    }

    /** Counts a pair as the model in hand aligns it. */
    void count(Inference inference, Stage stage, Tokens source, Tokens target) {
        logLikelihood += inference.run(stage, source, target);
        Trellis there = inference.forward();
        Trellis back = inference.reverse();
        countWords(
                there,
                back,
                source.words(),
                forward,
                (s, t, count) -> add(stage, source, s, target, t, count, agree ? count : 0));
        countWords(
                back,
                there,
                target.words(),
                reverse,
                (t, s, count) -> add(stage, source, s, target, t, 0, agree ? 0 : count));
        if (stage != Stage.MODEL_1) {
            countOrder(there, back, target.words(), source.length(), forward);
            countOrder(back, there, source.words(), target.length(), reverse);
        }
    }

    /** Counts a pair as another model aligns it. */
    void count(LinkProbabilities links, Tokens source, Tokens target) {
        for (int s = 0; s < source.length(); s++) {
            for (int t = 0; t < target.length(); t++) {
                double count = links.both(s, t);
                if (count > NEGLIGIBLE) {
                    stems.visit(source.stems()[s], target.stems()[t], count, count);
                }
            }
        }
    }

    private void add(Stage stage, Tokens source, int s, Tokens target, int t, float there, float back) {
        if (there + back > NEGLIGIBLE) {
            stems.visit(source.stems()[s], target.stems()[t], there, back);
            // Model 1 guesses too widely for whole words to gain by it.
            if (stage != Stage.MODEL_1) {
                words.visit(source.words()[s], target.words()[t], there, back);
            }
        }
    }

    private float weight(Trellis trellis, Trellis other, int step, int place) {
        return trellis.posteriors[step][place] * (agree ? other.posteriors[place - 1][step + 1] : 1);
    }

    private void countWords(Trellis trellis, Trellis other, int[] produced, DirectionCounts counts, Links links) {
        for (int step = 0; step < produced.length; step++) {
            counts.unlinked()[produced[step]] += trellis.posteriors[step][0];
            for (int each = 0; each < trellis.candidateCounts[step]; each++) {
                int place = trellis.candidates[step][each];
                links.add(step, place - 1, weight(trellis, other, step, place));
            }
        }
    }

    private void countOrder(Trellis trellis, Trellis other, int[] given, int steps, DirectionCounts counts) {
        float[] fertilities = new float[given.length * Fertilities.COUNT];
        for (int word = 0; word < given.length; word++) {
            fertilities[word * Fertilities.COUNT] = 1;
        }
        for (int step = 0; step < steps; step++) {
            for (int each = 0; each < trellis.candidateCounts[step]; each++) {
                int place = trellis.candidates[step][each];
                float weight = weight(trellis, other, step, place);
                if (weight > NEGLIGIBLE_FOR_ORDER) {
                    trellis.countJumps(step, place, weight, given, counts);
                }
                if (trellis.posteriors[step][place] > NEGLIGIBLE_FOR_ORDER) {
                    // Agreed counts give no word more than one link in all, so fertility goes by its own direction.
                    addLink(fertilities, (place - 1) * Fertilities.COUNT, trellis.posteriors[step][place]);
                }
            }
        }
        trellis.countJumps(steps, given.length + 1, 1, given, counts);
        for (int word = 0; word < given.length; word++) {
            for (int fertility = 0; fertility < Fertilities.COUNT; fertility++) {
                counts.fertilities()[given[word] * Fertilities.COUNT + fertility] +=
                        fertilities[word * Fertilities.COUNT + fertility];
            }
        }
    }

    /** Updates the distribution of a word's fertility for one more link, taken as independent of the others. */
    private static void addLink(float[] fertilities, int first, float probability) {
        for (int cell = first + Fertilities.COUNT - 2; cell >= first; cell--) {
            float moved = fertilities[cell] * Math.min(1, probability);
            fertilities[cell + 1] += moved;
            fertilities[cell] -= moved;
        }
    }

    /** Adds the counts to a total, starts again from zero, and returns the log likelihood. */
    double drainTo(Counts total) {
        words.drainTo(total.words());
        stems.drainTo(total.stems());
        forward.drainTo(total.forward());
        reverse.drainTo(total.reverse());
        double drained = logLikelihood;
        logLikelihood = 0;
        return drained;
    }
}
