package bravo.mt.fit;

import bravo.mt.api.search.Feature;
import bravo.mt.api.search.Learner;
import bravo.mt.config.plugin.PluginCatalog;
import bravo.mt.fit.Condition.Candidate;
import bravo.mt.memory.learner.RecentLearner;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.logging.Logger;

/** Fits one set of the learner's weights to several conditions at once, by gradient ascent on expected BLEU. */
public final class LearnerFitter {
    /** These weights are decisions and not estimates. */
    private static final Set<String> FIXED = Set.of("memory-level", "memory-overruled");

    private static final int STEPS = 40;
    private static final double RATE = 0.1;
    private static final double SHARPNESS = 1.5;
    /** The pull, in BLEU for a squared unit, towards the weights of the round before. */
    private static final double PULL = 0.03;

    private LearnerFitter() {}

    /** Takes the number of rounds, and then each {@link Condition}. */
    public static void main(String[] arguments) throws IOException {
        Logger log = Logger.getGlobal();
        PluginCatalog catalog = new PluginCatalog(List.of());
        List<Condition> conditions = new ArrayList<>();
        for (String description : List.of(arguments).subList(1, arguments.length)) {
            Condition condition = new Condition(description, catalog);
            log.info("%s: %.2f with no learning".formatted(condition.name, condition.plain()));
            conditions.add(condition);
        }
        Learner learner = new RecentLearner();
        for (int round = 0; round < Integer.parseInt(arguments[0]); round++) {
            for (Condition condition : conditions) {
                log.info("%s: %.2f in round %d".formatted(condition.name, condition.translate(learner), round));
            }
            Map<String, Double> weights = fit(conditions, learner.features());
            log.info(weights.toString());
            learner = new RecentLearner(new RecentLearner().occurrences(), weights);
        }
    }

    /** Adam, without its momentum. */
    private static Map<String, Double> fit(List<Condition> conditions, List<Feature> features) {
        double[] weights = features.stream().mapToDouble(Feature::weight).toArray();
        double[] squares = new double[weights.length];
        for (int step = 1; step <= STEPS; step++) {
            double[] gradient = new double[weights.length];
            conditions.forEach(condition -> add(gradient, condition.share, gradient(condition, weights)));
            for (int at = 0; at < weights.length; at++) {
                double slope = gradient[at]
                        - 2 * PULL * (weights[at] - features.get(at).weight());
                squares[at] = 0.9 * squares[at] + 0.1 * slope * slope;
                if (!FIXED.contains(features.get(at).name())) {
                    weights[at] += RATE * (1.05 - step / (double) STEPS) * slope / Math.sqrt(squares[at] + 1e-9);
                }
            }
        }
        Map<String, Double> named = new LinkedHashMap<>();
        for (int at = 0; at < weights.length; at++) {
            named.put(features.get(at).name(), Math.round(100 * weights[at]) / 100.0);
        }
        return named;
    }

    private static double[] gradient(Condition condition, double[] weights) {
        List<double[]> chances = new ArrayList<>();
        double[] sum =
                new double[condition.pool.get(0).values().iterator().next().statistics().length];
        for (Map<Object, Candidate> sentence : condition.pool) {
            double[] chance = softmax(sentence.values().stream()
                    .mapToDouble(each -> SHARPNESS * (each.base() + dot(weights, each.features())))
                    .toArray());
            chances.add(chance);
            int rank = 0;
            for (Candidate candidate : sentence.values()) {
                add(sum, chance[rank++], candidate.statistics());
            }
        }
        double[] worth = new double[sum.length];
        for (int at = 0; at < sum.length; at++) {
            double[] more = sum.clone();
            more[at]++;
            worth[at] = condition.score(more) - condition.score(sum);
        }
        double[] gradient = new double[weights.length];
        for (int line = 0; line < chances.size(); line++) {
            List<Candidate> candidates = List.copyOf(condition.pool.get(line).values());
            double[] gains = candidates.stream()
                    .mapToDouble(each -> dot(worth, each.statistics()))
                    .toArray();
            double[] chance = chances.get(line);
            double mean = dot(chance, gains);
            for (int rank = 0; rank < gains.length; rank++) {
                add(
                        gradient,
                        SHARPNESS * chance[rank] * (gains[rank] - mean),
                        candidates.get(rank).features());
            }
        }
        return gradient;
    }

    private static double[] softmax(double[] scores) {
        double most = Arrays.stream(scores).max().orElseThrow();
        double[] powers =
                Arrays.stream(scores).map(score -> Math.exp(score - most)).toArray();
        double sum = Arrays.stream(powers).sum();
        return Arrays.stream(powers).map(power -> power / sum).toArray();
    }

    private static double dot(double[] some, double[] others) {
        double sum = 0;
        for (int at = 0; at < some.length; at++) {
            sum += some[at] * others[at];
        }
        return sum;
    }

    static void add(double[] sum, double factor, double[] values) {
        for (int at = 0; at < sum.length; at++) {
            sum[at] += factor * values[at];
        }
    }
}
