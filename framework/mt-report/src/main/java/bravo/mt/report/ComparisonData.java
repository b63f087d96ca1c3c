package bravo.mt.report;

import bravo.mt.report.compare.MetricComparison;
import bravo.mt.report.compare.ScoreDifference;
import bravo.mt.report.compare.SystemComparison;
import bravo.mt.report.compare.SystemScore;
import bravo.mt.report.output.SystemOutput;
import bravo.mt.text.format.table.FormulaGuard;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Writes a comparison as JSON or CSV, with unrounded numbers. Both formats use the same names for the figures. */
final class ComparisonData {
    private static final List<String> FIGURES = List.of(
            "score",
            "low",
            "high",
            "difference",
            "difference-low",
            "difference-high",
            "p-bootstrap",
            "p-randomization",
            "p-holm");

    private ComparisonData() {}

    static Map<String, Object> tree(SystemComparison comparison) {
        List<Object> systems = new ArrayList<>();
        for (SystemOutput system : comparison.systems()) {
            Map<String, Object> entry = new LinkedHashMap<>(Map.of("name", system.name()));
            for (MetricComparison measure : comparison.byMetric()) {
                Map<String, Double> named = new LinkedHashMap<>();
                figures(measure.results().get(systems.size()))
                        .forEach(figure -> named.put(FIGURES.get(named.size()), figure));
                entry.put(measure.name(), named);
            }
            systems.add(entry);
        }
        Map<String, String> signatures = new LinkedHashMap<>();
        comparison.byMetric().forEach(measure -> signatures.put(measure.name(), measure.signature()));
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("baseline", comparison.systems().get(comparison.baseline()).name());
        tree.put("sentences", comparison.sentences());
        tree.put("resamples", comparison.settings().resamples());
        tree.put("seed", comparison.settings().seed());
        tree.put("signatures", signatures);
        tree.put("systems", systems);
        return tree;
    }

    /** A row for each metric and system. */
    static String csv(SystemComparison comparison) {
        StringJoiner lines = new StringJoiner("\n").add("system,metric," + String.join(",", FIGURES) + ",signature");
        for (MetricComparison measure : comparison.byMetric()) {
            for (int system = 0; system < comparison.systems().size(); system++) {
                List<Double> figures = figures(measure.results().get(system));
                StringJoiner row = new StringJoiner(",")
                        .add(cell(comparison.systems().get(system).name()))
                        .add(cell(measure.name()));
                for (int column = 0; column < FIGURES.size(); column++) {
                    row.add(column < figures.size() ? figures.get(column).toString() : "");
                }
                lines.add(row.add(cell(measure.signature())).toString());
            }
        }
        return lines.toString();
    }

    private static List<Double> figures(SystemScore result) {
        List<Double> figures = new ArrayList<>(List.of(
                result.score(), result.interval().low(), result.interval().high()));
        ScoreDifference difference = result.difference();
        if (difference != null) {
            Collections.addAll(
                    figures,
                    difference.value(),
                    difference.interval().low(),
                    difference.interval().high(),
                    difference.bootstrap(),
                    difference.randomization(),
                    difference.holm());
        }
        return figures;
    }

    private static String cell(String text) {
        return '"' + FormulaGuard.guard(text).replace("\"", "\"\"") + '"';
    }
}
