package bravo.mt.scorers.neural;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Stochastic gradient descent with dropout, at a rate that falls evenly to zero. */
record NetworkTraining(JointModelTrainer settings, int rounds, Job.Progress progress) {
    /**
     * Dropout masks are made in advance: picking one costs one random number, and making one costs one for each unit.
     */
    private static final int MASKS = 256;

    /** A network, and each round's training perplexity, measured on each example before its update. */
    record Result(JointNetwork network, List<Double> perplexities) {}

    Result run(ContextLayout layout, List<AffiliatedPair> pairs) {
        List<int[]> examples = new ArrayList<>();
        pairs.forEach(pair -> layout.examples(pair, examples::add));
        Random random = new Random(settings.seed() + layout.variant().name().hashCode());
        JointNetwork network =
                JointNetwork.untrained(layout, LexicalPrior.count(layout, examples), settings.hidden(), random);
        NetworkEvaluator evaluator = new NetworkEvaluator(network);
        float[][] masks = masks(random);
        double steps = (double) rounds * examples.size();
        long step = 0;
        List<Double> perplexities = new ArrayList<>();
        for (int round = 0; round < rounds; round++) {
            Collections.shuffle(examples, random);
            double sum = 0;
            for (int[] example : examples) {
                float rate = (float) (settings.rate() * (1 - step++ / steps));
                sum += evaluator.learn(example, rate, masks[random.nextInt(MASKS)]);
            }
            if (!Double.isFinite(sum)) {
                throw new BadInputException("the joint model diverged at rate " + settings.rate() + "; lower its rate");
            }
            perplexities.add(Math.exp(-sum / Math.max(1, examples.size())));
            progress.advance(1);
        }
        return new Result(network, perplexities);
    }

    /** The units that stay are scaled up, so that the trained network needs no correction. */
    private float[][] masks(Random random) {
        float[][] masks = new float[MASKS][settings.hidden()];
        for (float[] mask : masks) {
            for (int unit = 0; unit < mask.length; unit++) {
                mask[unit] = random.nextDouble() < settings.dropout() ? 0 : (float) (1 / (1 - settings.dropout()));
            }
        }
        return masks;
    }
}
