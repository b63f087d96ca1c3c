package bravo.mt.eval.categories;

import bravo.mt.api.InputFile;
import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.eval.Metric;
import bravo.mt.api.eval.Segment;
import bravo.mt.eval.Exact;
import bravo.mt.support.verdict.Category;
import bravo.mt.support.verdict.Verdicts;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Figure 8 of Brown et al. (1990). A row has a column for each category, and 1 in the sentence's. */
@Plugin(name = "categories", description = "Counts of exact, alternate, different, wrong and ungrammatical sentences")
public record Categories(
        @Setting("A store of verdicts, or a TSV of them; without it, what is not exact is unjudged") @Nullable
        InputFile verdicts)
        implements Metric {
    public Categories() {
        this(null);
    }

    @Override
    public double[][] statistics(List<Segment> segments) throws IOException {
        Verdicts judged = verdicts == null ? new Verdicts(List.of()) : Verdicts.read(verdicts);
        return segments.stream()
                .map(segment -> Exact.matches(segment) ? Category.EXACT : judged.on(segment))
                .map(Categories::row)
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
