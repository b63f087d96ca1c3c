package bravo.mt.translator.check;

import bravo.mt.api.eval.Metric;
import bravo.mt.api.eval.Segment;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/**
 * The metric {@code checks}, once its model or languages are known. A sentence's row has a 1 for each kind of finding
 * that it has, then a 1 if it has none, and then a 1. It is all zeros if the source is not known.
 */
record FindingCounts(Function<Segment, TranslationChecks> checks) implements Metric {
    private static final int PASSED = Finding.Kind.values().length;
    private static final int CHECKED = PASSED + 1;

    @Override
    public double[][] statistics(List<Segment> segments) {
        return segments.stream().map(this::row).toArray(double[][]::new);
    }

    @Override
    public Map<String, Number> scores(double[] sum) {
        return scoresOf(sum);
    }

    @Override
    public boolean needsReferences() {
        return false;
    }

    static Map<String, Number> scoresOf(double[] sum) {
        Map<String, Number> scores = new LinkedHashMap<>();
        scores.put("checks", sum[CHECKED] == 0 ? 100 : 100 * sum[PASSED] / sum[CHECKED]);
        int column = 0;
        for (Finding.Kind kind : Finding.Kind.values()) {
            scores.put("flagged." + kind.name().toLowerCase(Locale.ROOT), Math.round(sum[column++]));
        }
        return scores;
    }

    private double[] row(Segment segment) {
        double[] row = new double[CHECKED + 1];
        if (!segment.source().isBlank()) {
            List<Finding> findings = checks.apply(segment)
                    .check(segment.source(), segment.hypothesis(), List.of(), segment.references());
            findings.forEach(finding -> row[List.of(Finding.Kind.values()).indexOf(finding.kind())] = 1);
            row[PASSED] = findings.isEmpty() ? 1 : 0;
            row[CHECKED] = 1;
        }
        return row;
    }
}
