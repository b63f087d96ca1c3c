package bravo.mt.ibm.hmm.infer;

import bravo.mt.ibm.hmm.table.Direction;
import bravo.mt.ibm.hmm.table.Fertilities;
import bravo.mt.ibm.hmm.table.Jumps;
import bravo.mt.ibm.hmm.text.Tokens;

/** Works out both directions' posteriors for one pair after another. For one thread. */
public final class Inference {
    /** The least share of its step's emissions, and the least posterior, of a link that stays a candidate. */
    private static final float NEGLIGIBLE = 0.001f;

    private static final float NEGLIGIBLE_EMISSION_IF_SOFT = 0.00001f;
    private static final float NEGLIGIBLE_POSTERIOR_IF_SOFT = 0.0001f;

    private final Lexicon lexicon;
    private final boolean soft;
    private final Way forward;
    private final Way reverse;

    /**
     * If {@code soft}, it takes the square root of every link's emission and of every jump, which suits aligning.
     * Training makes the model too sure, and each direction then leaves no room for a link that only the other can see.
     */
    public Inference(Lexicon lexicon, boolean soft) {
        this.lexicon = lexicon;
        this.soft = soft;
        forward = new Way(lexicon.model().forward());
        reverse = new Way(lexicon.model().reverse());
    }

    /** Its steps are the source words. */
    public Trellis forward() {
        return forward.trellis;
    }

    /** Its steps are the target words. */
    public Trellis reverse() {
        return reverse.trellis;
    }

    /** Sets the posteriors, and returns the sum of the two directions' log likelihoods, less those of unigrams. */
    public double run(Stage stage, Tokens source, Tokens target) {
        int longer = Math.max(source.length(), target.length());
        forward.reserve(longer);
        reverse.reserve(longer);
        lexicon.fill(source, target, forward.emissions, reverse.emissions);
        return forward.run(stage, target.words()) + reverse.run(stage, source.words());
    }

    /** One direction, with its buffers. */
    private final class Way {
        private final Jumps jumps;
        private final Fertilities fertilities;
        private int capacity;
        private Emissions emissions = new Emissions(0);
        private Trellis trellis = new Trellis(0);

        Way(Direction direction) {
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

        double run(Stage stage, int[] given) {
            Candidates links = trellis.links;
            links.select(emissions, soft ? NEGLIGIBLE_EMISSION_IF_SOFT : NEGLIGIBLE);
            if (stage == Stage.MODEL_1) {
                return links.ignoreOrder(emissions);
            }
            if (soft) {
                links.soften();
            }
            trellis.transitions.fill(jumps, given);
            float negligible = soft ? NEGLIGIBLE_POSTERIOR_IF_SOFT : NEGLIGIBLE;
            double logLikelihood = trellis.forwardBackward(negligible);
            if (stage == Stage.FERTILITY) {
                links.weigh(fertilities, given);
                trellis.forwardBackward(negligible);
            }
            return logLikelihood;
        }
    }
}
