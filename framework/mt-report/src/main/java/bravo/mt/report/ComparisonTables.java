package bravo.mt.report;

import bravo.mt.report.compare.MetricComparison;
import bravo.mt.report.compare.ScoreDifference;
import bravo.mt.report.compare.SystemComparison;
import bravo.mt.report.compare.SystemScore;
import bravo.mt.report.table.TextTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A comparison for people: a table for each metric, and a note on how to read them. */
record ComparisonTables(SystemComparison comparison) {
    private static final List<String> TESTS = List.of("difference", "p bootstrap", "p randomization", "p Holm", "");

    /** Lays out a comparison with two functions: one writes a table with its caption, and the other a note. */
    String write(BiFunction<TextTable, String, String> tables, UnaryOperator<String> notes) {
        Stream<String> written =
                comparison.byMetric().stream().map(measure -> tables.apply(table(measure), caption(measure)));
        return Stream.concat(written, Stream.of(notes.apply(note()))).collect(Collectors.joining("\n\n"));
    }

    private TextTable table(MetricComparison measure) {
        List<String> header = new ArrayList<>(List.of("system", measure.name(), "low", "high"));
        if (tests() > 0) {
            header.addAll(TESTS);
        }
        List<List<String>> rows = new ArrayList<>();
        for (SystemScore result : measure.results()) {
            List<String> row = new ArrayList<>(List.of(
                    comparison.systems().get(rows.size()).name().replaceAll("\\p{Cntrl}", " "),
                    TextTable.format(result.score()),
                    TextTable.format(result.interval().low()),
                    TextTable.format(result.interval().high())));
            if (tests() > 0) {
                row.addAll(cells(result.difference(), measure.metric().higherIsBetter()));
            }
            rows.add(row);
        }
        return new TextTable(header, rows);
    }

    private static List<String> cells(@Nullable ScoreDifference difference, boolean higherIsBetter) {
        if (difference == null) {
            return List.of("", "", "", "", "baseline");
        }
        String direction = (difference.value() > 0) == higherIsBetter ? "better" : "worse";
        return List.of(
                TextTable.format(difference.value()),
                probability(difference.bootstrap()),
                probability(difference.randomization()),
                probability(difference.holm()),
                difference.isSignificant() ? direction : "");
    }

    /** A small value is shown as the least that four decimals hold, and never as 0. */
    private static String probability(double value) {
        return String.format(Locale.ROOT, "%.4f", Math.max(value, 1e-4));
    }

    private static String caption(MetricComparison measure) {
        return measure.name()
                + (measure.metric().higherIsBetter() ? ": " : ", lower is better: ")
                + measure.signature();
    }

    private String note() {
        String intervals = String.format(
                Locale.ROOT,
                "Sentences: %,d. Resamples: %,d. Seed: %d. Low and high bound a 95%% interval.",
                comparison.sentences(),
                comparison.settings().resamples(),
                comparison.settings().seed());
        if (tests() == 0) {
            return intervals;
        }
        return intervals + "\nA system is marked better or worse than the baseline where p Holm is at most "
                + ScoreDifference.LEVEL + "."
                + (tests() == 1
                        ? ""
                        : "\nThat is p randomization, corrected for " + tests() + " tests by each metric.");
    }

    private int tests() {
        return comparison.systems().size() - 1;
    }
}
