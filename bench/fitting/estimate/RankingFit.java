package bravo.mt.eval.estimate;

import bravo.mt.api.eval.Segment;
import bravo.mt.words.Language;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Fits the flaws' weights by logistic regression on the differences within ranked pairs. No weight is negative. */
final class RankingFit {
    private static final int FOLDS = 10;
    private static final int ROUNDS = 40;
    private static final double PENALTY = 0.3;
    private static final ErrorFeature[] FLAWS = ErrorFeature.values();

    private final Language english = new Language("en");
    private final Rankings rankings;
    private final boolean withSource;
    private final List<ReferenceComparison> comparisons;
    private final double[][] flaws;
    private final double[][] flawsOfUnrelated;

    RankingFit(Rankings rankings, boolean withSource) {
        this.rankings = rankings;
        this.withSource = withSource;
        int count = rankings.outputs().size();
        comparisons = IntStream.range(0, count).mapToObj(i -> compare(i, i)).toList();
        flaws = comparisons.stream().map(RankingFit::flaws).toArray(double[][]::new);
        flawsOfUnrelated = IntStream.range(0, count / 10)
                .mapToObj(i -> flaws(compare(10 * i, (10 * i + count / 2) % count)))
                .toArray(double[][]::new);
    }

    /** Each output's score under weights that were fitted without its source sentence. */
    double[] heldOutScores() {
        List<EstimateParameters> fits = IntStream.range(0, FOLDS)
                .mapToObj(fold -> new EstimateParameters(fit(line -> line % FOLDS != fold)))
                .toList();
        return IntStream.range(0, flaws.length)
                .mapToDouble(
                        i -> fits.get(rankings.outputs().get(i).line() % FOLDS).score(comparisons.get(i), withSource))
                .toArray();
    }

    /** The weights that suit the rankings of some lines, scaled so that an unrelated sentence loses 100 on average. */
    Map<String, Double> fit(IntPredicate lines) {
        double[] weights = regress(rankings.pairs().stream()
                .filter(pair -> lines.test(pair.line()))
                .map(pair -> IntStream.range(0, FLAWS.length)
                        .mapToDouble(k -> flaws[pair.worse()][k] - flaws[pair.better()][k])
                        .toArray())
                .toArray(double[][]::new));
        double unrelated = Arrays.stream(flawsOfUnrelated)
                .mapToDouble(row -> IntStream.range(0, row.length)
                        .mapToDouble(k -> weights[k] * row[k])
                        .sum())
                .average()
                .orElseThrow();
        Map<String, Double> named = new TreeMap<>();
        for (int k = 0; k < FLAWS.length; k++) {
            named.put(FLAWS[k].key(withSource), 100 * weights[k] / unrelated);
        }
        return named;
    }

    /** Newton's method, one weight at a time. */
    private static double[] regress(double[][] differences) {
        double[] weights = new double[FLAWS.length];
        double[] margins = new double[differences.length];
        for (int step = 0; step < ROUNDS * weights.length; step++) {
            int k = step % weights.length;
            double slope = -PENALTY * weights[k];
            double curvature = PENALTY;
            for (int i = 0; i < margins.length; i++) {
                double miss = 1 / (1 + Math.exp(margins[i]));
                slope += miss * differences[i][k];
                curvature += miss * (1 - miss) * differences[i][k] * differences[i][k];
            }
            double change = Math.max(-weights[k], slope / curvature);
            weights[k] += change;
            Arrays.setAll(margins, i -> margins[i] + change * differences[i][k]);
        }
        return weights;
    }

    private ReferenceComparison compare(int referenceOf, int outputOf) {
        Segment segment = rankings.outputs().get(referenceOf).segment();
        String output = rankings.outputs().get(outputOf).segment().hypothesis();
        return new ReferenceComparison(
                withSource ? segment.source() : "", output, segment.references().get(0), english);
    }

    private static double[] flaws(ReferenceComparison comparison) {
        return Arrays.stream(FLAWS).mapToDouble(flaw -> flaw.in(comparison)).toArray();
    }
}
