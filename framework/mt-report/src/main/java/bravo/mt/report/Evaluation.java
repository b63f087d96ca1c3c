package bravo.mt.report;

import bravo.mt.api.eval.Knowledge;
import bravo.mt.api.eval.Metric;
import bravo.mt.api.eval.Segment;
import bravo.mt.config.plugin.PluginCatalog;
import bravo.mt.config.plugin.SettingKey;
import bravo.mt.report.compare.MetricComparison;
import bravo.mt.report.compare.SentenceStatistics;
import bravo.mt.translator.search.ErrorDiagnosis;
import java.io.IOException;
import java.util.ArrayList;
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
    public static List<Metric> standardMetrics(PluginCatalog catalog) {
        return Stream.of("bleu", "chrf", "chrf++", "ter", "wer", "exact", "keystrokes", "categories", "estimate")
                .map(name -> catalog.get(Metric.class, name))
                .toList();
    }

    /** The metrics, each given the {@link Knowledge} that is available, such as the model that made the output. */
    public static List<Metric> informed(List<Metric> metrics, Knowledge knowledge) throws IOException {
        List<Metric> informed = new ArrayList<>();
        for (Metric metric : metrics) {
            informed.add(metric.informedBy(knowledge));
        }
        return informed;
    }

    /** Every score of every metric, on one or more segments. */
    public static Map<String, Number> score(List<Metric> metrics, List<Segment> segments) throws IOException {
        return score(metrics, segments, 1);
    }

    /** The same, with the segments shared among threads. */
    public static Map<String, Number> score(List<Metric> metrics, List<Segment> segments, int threads)
            throws IOException {
        return score(SentenceStatistics.of(metrics, List.of(segments), threads));
    }

    private static Map<String, Number> score(List<SentenceStatistics> counted) {
        Map<String, Number> scores = new LinkedHashMap<>();
        counted.forEach(statistics -> scores.putAll(statistics.metric().scores(statistics.sum(0))));
        return scores;
    }

    /** Each segment's line number, from 1, and scores. */
    public static List<Map<String, Number>> scoreSentences(List<Metric> metrics, List<Segment> segments, int threads)
            throws IOException {
        List<Map<String, Number>> sentences = new ArrayList<>();
        segments.forEach(segment -> sentences.add(new LinkedHashMap<>(Map.of("line", sentences.size() + 1))));
        for (Metric metric : metrics) {
            List<double[]> rows =
                    SentenceStatistics.of(metric, List.of(segments), threads).rows(0);
            String headline = MetricComparison.name(metric, rows.get(0));
            for (int line = 0; line < rows.size(); line++) {
                Map<String, Number> scores = sentences.get(line);
                scores.putAll(metric.scores(rows.get(line)));
                // A count stays a whole number.
                if (scores.get(headline) instanceof Double) {
                    scores.put(headline, metric.sentenceScore(rows.get(line)));
                }
            }
        }
        return sentences;
    }

    /** The signatures of the metrics that have one, each under the name of its headline score. */
    public static Map<String, String> signatures(List<Metric> metrics, Segment sample) throws IOException {
        Map<String, String> signatures = new LinkedHashMap<>();
        for (Metric metric : metrics) {
            if (!metric.signature().isEmpty()) {
                signatures.put(
                        MetricComparison.name(metric, metric.statistics(List.of(sample))[0]),
                        MetricComparison.signature(metric, sample.references().size()));
            }
        }
        return signatures;
    }

    /** The metrics' scores and, if the outputs were diagnosed, the numbers of search errors and model errors. */
    public static Map<String, Number> scoreOutcomes(List<SentenceStatistics> counted, List<SentenceOutcome> outcomes) {
        Map<String, Number> scores = score(counted);
        if (!SentenceOutcome.areDiagnosed(outcomes)) {
            return scores;
        }
        for (ErrorDiagnosis.Fault fault : EnumSet.complementOf(EnumSet.of(ErrorDiagnosis.Fault.NONE))) {
            long misses = outcomes.stream()
                    .filter(outcome -> outcome.diagnosis().fault() == fault)
                    .count();
            scores.put("errors." + SettingKey.spell(fault.name()), misses);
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
    public static Map<String, Object> nested(List<RunResult> runs) throws IOException {
        if (runs.get(0).choices().isEmpty()) {
            return runs.get(0).toTree();
        }
        Map<String, Object> systems = new LinkedHashMap<>();
        for (RunResult run : runs) {
            systems.put(run.name(), run.toTree());
        }
        return systems;
    }
}
