package bravo.mt.ibm.hmm;

/** Works out both directions' posteriors for one pair after another. For one thread. */
final class Inference {
    private static final float NEGLIGIBLE = 0.001f;
    private static final float NEGLIGIBLE_IF_SOFT = 0.00001f;

    private final Parameters model;
    private final Emissions emissions;
    private final boolean soft;
    private int capacity;
    private Trellis forward = new Trellis(0);
    private Trellis reverse = forward;

    /** If {@code soft}, it {@linkplain Trellis#soften softens} the model, which suits aligning but not training. */
    Inference(Emissions emissions, boolean soft) {
        this.soft = soft;
        this.emissions = emissions;
        model = emissions.model();
    }

    /** Its steps are the source words. */
    Trellis forward() {
        return forward;
    }

    /** Its steps are the target words. */
    Trellis reverse() {
        return reverse;
    }

    /** Sets the posteriors, and returns the sum of the two directions' log likelihoods, less those of unigrams. */
    double run(Stage stage, Tokens source, Tokens target) {
        int longer = Math.max(source.length(), target.length());
        if (longer > capacity) {
            capacity = longer + longer / 4;
            forward = new Trellis(capacity);
            reverse = new Trellis(capacity);
        }
        emissions.fill(source, target, forward.emissions, reverse.emissions);
        float negligible = soft ? NEGLIGIBLE_IF_SOFT : NEGLIGIBLE;
        forward.select(source.length(), target.length(), negligible);
        reverse.select(target.length(), source.length(), negligible);
        if (stage == Stage.MODEL_1) {
            return forward.ignoreOrder() + reverse.ignoreOrder();
        }

        model.forward().jumps.fill(target.words(), forward.transitions);
        model.reverse().jumps.fill(source.words(), reverse.transitions);
        if (soft) {
            forward.soften();
            reverse.soften();
        }
        double logLikelihood = forward.forwardBackward() + reverse.forwardBackward();
        if (stage == Stage.FERTILITY) {
            weighFertility(model.forward().fertilities, target.words(), source.length(), forward);
            weighFertility(model.reverse().fertilities, source.words(), target.length(), reverse);
            forward.forwardBackward();
            reverse.forwardBackward();
        }
        return logLikelihood;
    }

    /** Weighs each link by how much its given word wants one more, beside those that it expects from other steps. */
    private static void weighFertility(Fertilities fertilities, int[] given, int steps, Trellis trellis) {
        float[] expected = new float[given.length + 1];
        for (int step = 0; step < steps; step++) {
            Rows.addScaled(trellis.posteriors[step], 1, expected, expected.length);
        }
        for (int step = 0; step < steps; step++) {
            for (int each = 0; each < trellis.candidateCounts[step]; each++) {
                int place = trellis.candidates[step][each];
                float others = expected[place] - trellis.posteriors[step][place];
                trellis.emissions[step][place] *= fertilities.appetite(given[place - 1], others);
            }
        }
    }
}
