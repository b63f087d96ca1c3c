package bravo.mt.pipeline.report;

import bravo.mt.api.eval.Metric;
import bravo.mt.api.eval.Segment;
import bravo.mt.pipeline.plugin.Catalog;
import bravo.mt.pipeline.plugin.Key;
import bravo.mt.pipeline.search.Diagnosis;
import java.io.IOException;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Scores a test set with metric plugins. */
public final class Evaluation {
    private Evaluation() {}

    /** The metrics that are used when none are named. */
    public static List<Metric> standardMetrics(Catalog catalog) {
        return Stream.of("bleu", "chrf", "exact", "keystrokes", "categories")
                .map(name -> catalog.get(Metric.class, name))
                .toList();
    }

    /** Every score of every metric, on one or more segments. */
    public static Map<String, Number> score(List<Metric> metrics, List<Segment> segments) throws IOException {
        Map<String, Number> scores = new LinkedHashMap<>();
        for (Metric metric : metrics) {
            scores.putAll(metric.scores(sum(Arrays.asList(metric.statistics(segments)))));
        }
        return scores;
    }

    /** The sum of one or more rows of statistics. */
    public static double[] sum(List<double[]> rows) {
        double[] sum = new double[rows.get(0).length];
        for (double[] row : rows) {
            Arrays.setAll(sum, column -> sum[column] + row[column]);
        }
        return sum;
    }

    /** The metrics' scores, and the number of misses of each fault if that is known. */
    public static Map<String, Number> scoreOutcomes(List<Metric> metrics, List<Outcome> outcomes) throws IOException {
        List<Segment> segments = outcomes.stream()
                .map(outcome -> new Segment(outcome.source(), outcome.output(), List.of(outcome.reference())))
                .toList();
        Map<String, Number> scores = score(metrics, segments);
        if (!Outcome.areDiagnosed(outcomes)) {
            return scores;
        }
        for (Diagnosis.Fault fault : EnumSet.complementOf(EnumSet.of(Diagnosis.Fault.NONE))) {
            long misses = outcomes.stream()
                    .filter(outcome -> outcome.diagnosis().fault() == fault)
                    .count();
            scores.put("errors." + Key.spell(fault.name()), misses);
        }
        return scores;
    }

    /** Scores as they go into JSON, where {@code errors.search} is the key {@code search} within {@code errors}. */
    public static Map<String, Object> nested(Map<String, Number> scores) {
        Map<String, Object> tree = new LinkedHashMap<>();
        Map<String, Map<String, Number>> groups = new HashMap<>();
        scores.forEach((name, score) -> {
            int dot = name.indexOf('.');
            if (dot < 0 || scores.containsKey(name.substring(0, dot))) {
                tree.put(name, score);
            } else {
                Map<String, Number> group =
                        groups.computeIfAbsent(name.substring(0, dot), key -> new LinkedHashMap<>());
                group.put(name.substring(dot + 1), score);
                tree.put(name.substring(0, dot), group);
            }
        });
        return tree;
    }

    /** A run's scores as they go into JSON or, for a sweep, each system's under its name. */
    public static Map<String, Object> nested(List<Run> runs) {
        if (runs.get(0).choices().isEmpty()) {
            return nested(runs.get(0).scores());
        }
        Map<String, Object> systems = new LinkedHashMap<>();
        runs.forEach(run -> systems.put(run.name(), nested(run.scores())));
        return systems;
    }
}
