package bravo.mt.decoder.tune;

import bravo.mt.api.Job;
import bravo.mt.api.Parallel;
import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.tune.Candidate;
import bravo.mt.api.tune.Tuner;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;

/** K-best batch MIRA (Cherry and Foster 2012): steps towards a hope candidate and away from a fear candidate. */
@Plugin(name = "mira", description = "K-best batch MIRA: steady, and fit for many features")
public record Mira(
        @Setting(value = "Passes over the sentences", min = 1)
        int passes,

        @Setting(value = "The longest step, in units of each feature's spread", min = 0)
        double step,

        @Setting(value = "How much of the background corpus is left after a sentence", min = 0, max = 1)
        double decay,

        @Setting(value = "Runs in different orders, whose weights are averaged", min = 1)
        int runs,

        @Setting("Decides the order of the sentences") long seed)
        implements Tuner {
    public Mira() {
        this(15, 0.003, 0.999, 2, 1);
    }

    @Override
    public double[] tune(
            List<List<Candidate>> candidates, double[] weights, ToDoubleFunction<double[]> objective, Job job) {
        TuningProblem problem = new TuningProblem(candidates, weights, objective, job.threads());
        double[] mean = new double[weights.length];
        long[] seeds = new Random(seed).longs(runs).toArray();
        for (double[] each : Parallel.map(runs, job.threads(), run -> run(problem, new Random(seeds[run])))) {
            WeightVectors.add(mean, 1.0 / runs, each);
        }
        return problem.best(List.of(problem.start(), mean));
    }

    /** The best of the averaged weights after each pass. */
    private double[] run(TuningProblem problem, Random random) {
        List<SentenceCandidates> order = new ArrayList<>(problem.sentences());
        double[] weights = problem.start();
        // A candidate's gain is the metric of a background pseudo-corpus plus that candidate (Chiang et al. 2008). The
        // background starts as the current 1-best output, scaled to the size that decay maintains, so that the standard
        // deviation of the gains, by which they are divided, stays valid throughout.
        double retention = Math.min(decay, 1 - 1.0 / order.size());
        double[] initialBackground =
                WeightVectors.times(1 / ((1 - retention) * order.size()), problem.statistics(weights));
        double gainDeviation =
                problem.standardDeviation(sentence -> sentence.objectives(initialBackground, problem.objective()));
        if (gainDeviation == 0) {
            return weights;
        }
        double[] background = initialBackground;
        double[] sum = new double[weights.length];
        List<double[]> averages = new ArrayList<>();
        for (int pass = 1; pass <= passes; pass++) {
            Collections.shuffle(order, random);
            for (SentenceCandidates sentence : order) {
                double[] scores = sentence.scores(weights);
                update(
                        weights,
                        sentence,
                        scores,
                        WeightVectors.times(1 / gainDeviation, sentence.objectives(background, problem.objective())));
                background = WeightVectors.times(retention, background);
                WeightVectors.add(background, 1, sentence.statistics(WeightVectors.argMax(scores)));
                WeightVectors.add(sum, 1, weights);
            }
            averages.add(WeightVectors.times(1.0 / pass / order.size(), sum));
        }
        return averages.get(WeightVectors.argMax(
                averages.stream().mapToDouble(problem::value).toArray()));
    }

    /**
     * One MIRA step. Hope maximizes score + gain, and fear score - gain. The weights move along hope's features minus
     * fear's, by min(step, hinge loss / squared length of that difference).
     */
    private void update(double[] weights, SentenceCandidates sentence, double[] scores, double[] gains) {
        int hope = 0;
        int fear = 0;
        for (int each = 1; each < scores.length; each++) {
            hope = scores[each] + gains[each] > scores[hope] + gains[hope] ? each : hope;
            fear = scores[each] - gains[each] > scores[fear] - gains[fear] ? each : fear;
        }
        double loss = (gains[hope] - gains[fear]) - (scores[hope] - scores[fear]);
        if (loss > 0) {
            double[] difference = sentence.difference(hope, fear);
            WeightVectors.add(weights, Math.min(step, loss / WeightVectors.dot(difference, difference)), difference);
        }
    }
}
