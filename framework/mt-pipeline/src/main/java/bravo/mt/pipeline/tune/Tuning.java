package bravo.mt.pipeline.tune;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import bravo.mt.api.Parallel;
import bravo.mt.api.search.Decoder;
import bravo.mt.api.tune.Candidate;
import bravo.mt.config.plugin.PluginCatalog;
import bravo.mt.config.step.StepLog;
import bravo.mt.corpus.RawBitext;
import bravo.mt.report.compare.SentenceStatistics;
import bravo.mt.support.FeatureSpreads;
import bravo.mt.translator.model.Model;
import it.unimi.dsi.fastutil.floats.FloatList;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Translates the dev set, tunes on the n-best lists of all rounds so far, and repeats until the gain is small. */
public final class Tuning {
    /** Weights from fewer sentences than this are worse than none. */
    public static final int MIN_SENTENCES = 20;
    /** With fewer sentences than this, the weights go only part of the way from their defaults. */
    private static final double FULL_TRUST_SENTENCES = 200;

    private final TuningSettings settings;
    private final RawBitext dev;
    private final Job job;
    private final TuningObjective objective;
    private final FreeWeights free;
    private final List<CandidatePool> pools;
    private final ChartCache charts;
    private final Model full;
    private final Model early;

    private Tuning(Model full, Map<String, Double> fixed, TuningSettings settings, RawBitext raw, Job job)
            throws IOException {
        this.settings = settings;
        this.job = job;
        this.full = full;
        Decoder narrow = settings.earlyDecoder();
        early = narrow == null || settings.earlyRounds() == 0 ? full : full.withDecoder(narrow);
        dev = full.tokenizers().comparable(raw);
        charts = new ChartCache(full, dev.source());
        objective = TuningObjective.of(settings.metric(), dev);
        free = new FreeWeights(full.featureNames(), full.weights(), fixed);
        pools = IntStream.range(0, dev.size())
                .mapToObj(line ->
                        new CandidatePool(dev.source().get(line), dev.target().get(line), settings.metric()))
                .toList();
    }

    /** Tunes a model's weights, and returns all of them by name. Those in {@code fixed} stay as they are. */
    public static Map<String, Double> weights(
            Model model, Map<String, Double> fixed, TuningSettings settings, RawBitext dev, Job job)
            throws IOException {
        RawBitext filled = dev.filter(line ->
                !dev.source().get(line).isBlank() && !dev.target().get(line).isBlank());
        long most = settings.sentences();
        RawBitext used = filled.filter(line -> line * most % filled.size() < most);
        if (used.size() < MIN_SENTENCES) {
            job.warn("the weights are not tuned, as that takes a dev set of " + MIN_SENTENCES + " pairs and there are "
                    + used.size());
            return fixed;
        }
        return new Tuning(model, fixed, settings, used, job).run();
    }

    /**
     * Returns the weights whose actual translation of the dev set scored best, so a round that goes wrong does no harm.
     */
    private Map<String, Double> run() {
        double[] weights = free.start();
        double[] best = weights;
        double highest = Double.NEGATIVE_INFINITY;
        int winner = 0;
        for (int round = 0; round <= settings.rounds(); round++) {
            boolean last = round == settings.rounds();
            boolean isEarly = round < settings.earlyRounds() && !last;
            double value = translate(isEarly ? early : full, weights, last ? 1 : settings.nBest());
            job.note("tuning, round " + round + ": dev " + objective.describe(value));
            new StepLog.Round("weights", round, "dev " + objective.name(), objective.oriented(value)).recordIn(job);
            if (value > highest) {
                highest = value;
                best = weights;
                winner = round;
            }
            if (last) {
                break;
            }
            weights = tune(weights);
            if (!isEarly && predictedObjective(weights) < value + settings.tolerance() && winner == round) {
                break;
            }
        }
        job.note("tuning: keeps round " + winner + ", dev " + objective.describe(highest));
        return free.named(best);
    }

    /** Translates the dev set, adds the n-best lists to the pools, and returns the objective of the 1-best output. */
    private double translate(Model model, double[] weights, int count) {
        Model weighted = model.withWeights(free.all(weights));
        try (Job.Progress progress = job.start("translating dev", dev.size())) {
            return value(line -> {
                List<CandidatePool.Entry> entries = weighted.candidates(charts.of(line), count).stream()
                        .map(each -> new CandidatePool.Entry(each.text(), FloatList.of(free.project(each.features()))))
                        .toList();
                progress.advance(1);
                return pools.get(line).add(entries);
            });
        }
    }

    private double[] tune(double[] weights) {
        List<List<Candidate>> candidates =
                pools.stream().map(CandidatePool::candidates).toList();
        double[] tuned = settings.tuner().tune(candidates, weights, objective, job);
        if (tuned.length != weights.length || !Arrays.stream(tuned).allMatch(Double::isFinite)) {
            throw new BadInputException("the tuner '" + PluginCatalog.nameOf(settings.tuner())
                    + "' did not give a finite weight for each feature; check that every scorer's values are finite");
        }
        return free.rescale(
                tuned, FeatureSpreads.of(candidates, weights.length), Math.min(1, dev.size() / FULL_TRUST_SENTENCES));
    }

    /** The objective that some weights reach on the candidates already in the pools. */
    private double predictedObjective(double[] weights) {
        return value(line -> pools.get(line).chosenBy(weights));
    }

    private double value(IntFunction<double[]> statistics) {
        return objective.applyAsDouble(SentenceStatistics.sum(Parallel.map(dev.size(), job.threads(), statistics)));
    }
}
