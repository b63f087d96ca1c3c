package bravo.mt.eval.estimate;

import bravo.mt.api.eval.Metric;
import bravo.mt.api.eval.Segment;
import bravo.mt.eval.Exact;
import bravo.mt.support.verdict.Category;
import bravo.mt.support.verdict.Verdicts;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * {@link Estimate} with its languages, models and verdicts. A row holds the sentence's score, a count of 1, and a 1
 * either in the column of judged sentences or in that of its estimated category.
 */
record InformedEstimate(QualityEstimator estimator, Verdicts verdicts, String signature) implements Metric {
    private static final int SCORE = 0;
    private static final int SENTENCES = 1;
    private static final int JUDGED = 2;
    private static final int CATEGORIES = 3;

    @Override
    public double[][] statistics(List<Segment> segments) {
        return segments.stream().map(this::row).toArray(double[][]::new);
    }

    @Override
    public Map<String, Number> scores(double[] sum) {
        return scoresOf(sum);
    }

    static Map<String, Number> scoresOf(double[] sum) {
        Map<String, Number> scores = new LinkedHashMap<>();
        scores.put("estimate", sum[SENTENCES] == 0 ? 0 : sum[SCORE] / sum[SENTENCES]);
        for (Category category : Category.choices()) {
            scores.put("estimated." + category.label(), Math.round(sum[column(category)]));
        }
        scores.put("estimated.judged", Math.round(sum[JUDGED]));
        return scores;
    }

    private double[] row(Segment segment) {
        double[] row = new double[CATEGORIES + Category.choices().size()];
        row[SENTENCES] = 1;
        if (Exact.matches(segment)) {
            row[SCORE] = 100;
            row[column(Category.EXACT)] = 1;
        } else {
            QualityEstimator.Rating rating = estimator.rate(segment);
            row[SCORE] = rating.score();
            row[verdicts.on(segment) == Category.UNJUDGED ? column(estimator.category(rating)) : JUDGED] = 1;
        }
        return row;
    }

    private static int column(Category category) {
        return CATEGORIES + Category.choices().indexOf(category);
    }
}
