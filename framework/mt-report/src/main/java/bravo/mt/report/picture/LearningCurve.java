package bravo.mt.report.picture;

import bravo.mt.api.eval.Metric;
import bravo.mt.api.eval.Segment;
import bravo.mt.report.compare.MetricComparison;
import bravo.mt.report.compare.SentenceStatistics;
import bravo.mt.report.table.TextTable;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The scores of a text that was translated with and without learning from corrections, for consecutive parts of it and
 * for the whole.
 */
public record LearningCurve(String measure, List<Stretch> stretches, Stretch whole) {
    /** The scores of the sentences {@code first} to {@code last}, counted from 1. */
    public record Stretch(int first, int last, double plain, double learning) {
        public double gain() {
            return learning - plain;
        }
    }

    /** Scores two translations of the same sentences, at least one, in at most {@code count} even stretches. */
    public static LearningCurve of(Metric metric, List<Segment> plain, List<Segment> learning, int count)
            throws IOException {
        double[][] before = metric.statistics(plain);
        double[][] after = metric.statistics(learning);
        long size = before.length;
        int parts = Math.min(count, before.length);
        BiFunction<Integer, Integer, Stretch> stretch = (from, to) ->
                new Stretch(from + 1, to, score(metric, before, from, to), score(metric, after, from, to));
        return new LearningCurve(
                MetricComparison.name(metric, before[0]),
                IntStream.range(0, parts)
                        .mapToObj(part -> stretch.apply((int) (part * size / parts), (int) ((part + 1) * size / parts)))
                        .toList(),
                stretch.apply(0, before.length));
    }

    public TextTable toTable() {
        return new TextTable(
                List.of("sentences", measure + " without learning", "with learning", "gain"),
                Stream.concat(
                                stretches.stream().map(each -> row(each.first + "-" + each.last, each)),
                                Stream.of(row("all", whole)))
                        .toList());
    }

    public Map<String, Object> toJson() {
        Map<String, Object> json = new LinkedHashMap<>(Map.of("metric", measure));
        json.putAll(json(whole));
        json.put("stretches", stretches.stream().map(LearningCurve::json).toList());
        return json;
    }

    /** A picture that stands alone as a file. */
    public String toSvg() {
        return LearningCurveSvg.of(this);
    }

    private static Map<String, Object> json(Stretch stretch) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("first", stretch.first);
        json.put("last", stretch.last);
        json.put("plain", stretch.plain);
        json.put("learning", stretch.learning);
        json.put("gain", stretch.gain());
        return json;
    }

    private static List<String> row(String name, Stretch stretch) {
        return List.of(
                name,
                TextTable.format(stretch.plain),
                TextTable.format(stretch.learning),
                TextTable.format(stretch.gain()));
    }

    private static double score(Metric metric, double[][] rows, int from, int to) {
        return MetricComparison.headline(
                metric, SentenceStatistics.sum(Arrays.asList(rows).subList(from, to)));
    }
}
