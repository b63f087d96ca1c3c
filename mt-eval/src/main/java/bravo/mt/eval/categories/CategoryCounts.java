package bravo.mt.eval.categories;

import bravo.mt.api.eval.Metric;
import bravo.mt.api.eval.Segment;
import bravo.mt.eval.Exact;
import bravo.mt.support.verdict.Category;
import bravo.mt.support.verdict.Verdicts;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Counts the sentences of each category. A row has a column for each category, and 1 in the sentence's. */
record CategoryCounts(Verdicts judged) implements Metric {
    @Override
    public double[][] statistics(List<Segment> segments) {
        return segments.stream()
                .map(segment -> Exact.matches(segment) ? Category.EXACT : judged.on(segment))
                .map(CategoryCounts::row)
                .toArray(double[][]::new);
    }

    @Override
    @SuppressWarnings("EnumOrdinal") // The columns are the categories in their order.
    public Map<String, Number> scores(double[] sum) {
        Map<String, Number> scores = new LinkedHashMap<>();
        for (Category category : Category.values()) {
            scores.put("categories." + category.label(), Math.round(sum[category.ordinal()]));
        }
        return scores;
    }

    private static double[] row(Category category) {
        return Arrays.stream(Category.values())
                .mapToDouble(column -> column == category ? 1 : 0)
                .toArray();
    }
}
