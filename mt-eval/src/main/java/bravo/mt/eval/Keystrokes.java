package bravo.mt.eval;

import bravo.mt.api.Plugin;
import bravo.mt.api.eval.Metric;
import bravo.mt.api.eval.Segment;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Brown et al. (1990), section 6: a stroke for each letter deleted or inserted, against typing from scratch. */
@Plugin(name = "keystrokes", description = "The percentage of keystrokes saved by correcting the output, not retyping")
public record Keystrokes() implements Metric {
    private static final int STROKES = 0;
    private static final int LETTERS = 1;

    @Override
    public double[][] statistics(List<Segment> segments) {
        return MetricRows.of(segments, references -> {
            List<StrokeCounter> counters =
                    references.stream().map(StrokeCounter::new).toList();
            return hypothesis -> counters.stream()
                    .map(counter -> new double[] {counter.strokesFrom(hypothesis), counter.letters()})
                    .min(Comparator.<double[]>comparingDouble(row -> row[STROKES])
                            .thenComparingDouble(row -> -row[LETTERS]))
                    .orElseThrow();
        });
    }

    @Override
    public Map<String, Number> scores(double[] sum) {
        Map<String, Number> scores = new LinkedHashMap<>();
        scores.put("keystrokes", sum[LETTERS] == 0 ? 0 : 100 * (1 - sum[STROKES] / sum[LETTERS]));
        scores.put("strokes", Math.round(sum[STROKES]));
        scores.put("letters", Math.round(sum[LETTERS]));
        return scores;
    }
}
