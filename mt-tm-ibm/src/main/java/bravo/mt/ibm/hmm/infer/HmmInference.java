package bravo.mt.ibm.hmm.infer;

import bravo.mt.ibm.hmm.table.DirectionParameters;
import bravo.mt.ibm.hmm.table.HmmFertilities;
import bravo.mt.ibm.hmm.table.JumpTable;
import bravo.mt.ibm.hmm.text.StemmedTokens;

/** Works out both directions' posteriors for one pair after another. For one thread. */
public final class HmmInference {
    /** The least share of its step's emissions, and the least posterior, of a link that stays a candidate. */
    private static final float NEGLIGIBLE = 0.001f;

    private static final float NEGLIGIBLE_EMISSION_IF_SOFT = 0.00001f;
    private static final float NEGLIGIBLE_POSTERIOR_IF_SOFT = 0.0001f;

    private final EmissionTable emissionTable;
    private final boolean soft;
    private final OneDirection forward;
    private final OneDirection reverse;

    /**
     * If {@code soft}, emission and jump probabilities are replaced by their square roots (a temperature of 2). That is
     * for aligning: a trained model is overconfident, and one direction would veto links that only the other finds.
     */
    public HmmInference(EmissionTable emissionTable, boolean soft) {
        this.emissionTable = emissionTable;
        this.soft = soft;
        forward = new OneDirection(emissionTable.model().forward());
        reverse = new OneDirection(emissionTable.model().reverse());
    }

    /** The direction in which target words produce source words. */
    public Trellis forward() {
        return forward.trellis;
    }

    /** The direction in which source words produce target words. */
    public Trellis reverse() {
        return reverse.trellis;
    }

    /** Sets the posteriors, and returns the sum of the two directions' log likelihoods, less those of unigrams. */
    public double run(HmmStage stage, StemmedTokens source, StemmedTokens target) {
        int longer = Math.max(source.length(), target.length());
        forward.reserve(longer);
        reverse.reserve(longer);
        emissionTable.fill(source, target, forward.emissions, reverse.emissions);
        return forward.run(stage, target.words()) + reverse.run(stage, source.words());
    }

    /** One direction, with its buffers. */
    private final class OneDirection {
        private final JumpTable jumps;
        private final HmmFertilities fertilities;
        private int capacity;
        private Emissions emissions = new Emissions(0);
        private Trellis trellis = new Trellis(0);

        OneDirection(DirectionParameters direction) {
            jumps = soft ? direction.jumps.softened() : direction.jumps;
            fertilities = direction.fertilities;
        }

        void reserve(int length) {
            if (length > capacity) {
                capacity = length + length / 4;
                emissions = new Emissions(capacity);
                trellis = new Trellis(capacity);
            }
        }

        double run(HmmStage stage, int[] given) {
            CandidateLinks links = trellis.links;
            links.select(emissions, soft ? NEGLIGIBLE_EMISSION_IF_SOFT : NEGLIGIBLE);
            if (stage == HmmStage.MODEL_1) {
                return links.model1Posteriors(emissions);
            }
            if (soft) {
                links.soften();
            }
            trellis.transitions.fill(jumps, given);
            float negligible = soft ? NEGLIGIBLE_POSTERIOR_IF_SOFT : NEGLIGIBLE;
            double logLikelihood = trellis.forwardBackward(negligible);
            if (stage == HmmStage.FERTILITY) {
                links.applyFertility(fertilities, given);
                trellis.forwardBackward(negligible);
            }
            return logLikelihood;
        }
    }
}
