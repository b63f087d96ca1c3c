package bravo.mt.ibm.hmm;

/** Works out both directions' posteriors for one pair after another. For one thread. */
final class Inference {
    private static final float NEGLIGIBLE = 0.002f;
    /** The count that is granted to words that are spelled alike. */
    private static final float ALIKE = 3;

    private final Parameters model;
    private int capacity;
    private Trellis forward = new Trellis(0);
    private Trellis reverse = forward;

    Inference(Parameters model) {
        this.model = model;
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
        emitPriors(model.forward(), target, source, forward);
        emitPriors(model.reverse(), source, target, reverse);
        emitCounts(source, target);
        forward.select(source.length(), target.length(), NEGLIGIBLE);
        reverse.select(target.length(), source.length(), NEGLIGIBLE);
        if (stage == Stage.MODEL_1) {
            return forward.ignoreOrder() + reverse.ignoreOrder();
        }

        model.forward().jumps.fill(target.words(), forward.transitions);
        model.reverse().jumps.fill(source.words(), reverse.transitions);
        double logLikelihood = forward.forwardBackward() + reverse.forwardBackward();
        if (stage == Stage.FERTILITY) {
            weighFertility(model.forward().fertilities, target.words(), source.length(), forward);
            weighFertility(model.reverse().fertilities, source.words(), target.length(), reverse);
            forward.forwardBackward();
            reverse.forwardBackward();
        }
        return logLikelihood;
    }

    /** Gives every link the emission of a pair that was never counted. */
    private static void emitPriors(Direction direction, Tokens given, Tokens produced, Trellis trellis) {
        float[] weights = new float[given.length() + 1];
        for (int word = 0; word < given.length(); word++) {
            weights[word + 1] = direction.prior() * direction.stemWeight(given.words()[word], given.stems()[word]);
        }
        for (int step = 0; step < produced.length(); step++) {
            Rows.scale(
                    weights, direction.stemRarity(produced.stems()[step]), trellis.emissions[step], 0, weights.length);
            trellis.emissions[step][0] = direction.nullEmission(produced.words()[step]);
        }
    }

    private void emitCounts(Tokens source, Tokens target) {
        int[] positions = new int[target.length()];
        for (int s = 0; s < source.length(); s++) {
            int count = model.stems().screen(source.stems()[s], target.stems(), positions);
            for (int each = 0; each < count; each++) {
                emitCounts(source, s, target, positions[each]);
            }
            int likeness = source.likenesses()[s];
            for (int t = 0; t < target.length(); t++) {
                if (target.likenesses()[t] == likeness && likeness != Spelling.UNLIKE) {
                    emitStems(source, s, target, t, ALIKE, ALIKE);
                }
            }
        }
    }

    private void emitCounts(Tokens source, int s, Tokens target, int t) {
        int slot = model.stems().find(source.stems()[s], target.stems()[t]);
        if (slot == PairTable.ABSENT) {
            return;
        }
        float forwardCount = model.forward().discountStems(model.stems().forward(slot));
        emitStems(
                source,
                s,
                target,
                t,
                forwardCount,
                model.reverse().discountStems(model.stems().reverse(slot)));
        int sourceWord = source.words()[s];
        int targetWord = target.words()[t];
        slot = model.words().find(sourceWord, targetWord);
        if (slot != PairTable.ABSENT) {
            forward.emissions[s][t + 1] += model.forward()
                            .discountWords(model.words().forward(slot))
                    * model.forward().wordWeight(targetWord)
                    * model.forward().wordRarity(sourceWord);
            reverse.emissions[t][s + 1] += model.reverse()
                            .discountWords(model.words().reverse(slot))
                    * model.reverse().wordWeight(sourceWord)
                    * model.reverse().wordRarity(targetWord);
        }
    }

    private void emitStems(Tokens source, int s, Tokens target, int t, float forwardCount, float reverseCount) {
        forward.emissions[s][t + 1] += forwardCount
                * model.forward().stemWeight(target.words()[t], target.stems()[t])
                * model.forward().stemRarity(source.stems()[s]);
        reverse.emissions[t][s + 1] += reverseCount
                * model.reverse().stemWeight(source.words()[s], source.stems()[s])
                * model.reverse().stemRarity(target.stems()[t]);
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
