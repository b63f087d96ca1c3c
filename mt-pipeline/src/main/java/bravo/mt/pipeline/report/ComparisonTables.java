package bravo.mt.pipeline.report;

import bravo.mt.pipeline.compare.Comparison;
import bravo.mt.pipeline.compare.Difference;
import bravo.mt.pipeline.compare.Measure;
import bravo.mt.pipeline.compare.Result;
import bravo.mt.pipeline.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A comparison for people: a table for each metric, and a note on how to read them. */
record ComparisonTables(Comparison comparison) {
    private static final List<String> TESTS = List.of("difference", "p bootstrap", "p randomization", "p Holm", "");

    /** The functions write a table with its caption, and a note. */
    String write(BiFunction<Table, String, String> tables, UnaryOperator<String> notes) {
        Stream<String> written =
                comparison.measures().stream().map(measure -> tables.apply(table(measure), caption(measure)));
        return Stream.concat(written, Stream.of(notes.apply(note()))).collect(Collectors.joining("\n\n"));
    }

    private Table table(Measure measure) {
        List<String> header = new ArrayList<>(List.of("system", measure.name(), "low", "high"));
        if (tests() > 0) {
            header.addAll(TESTS);
        }
        List<List<String>> rows = new ArrayList<>();
        for (Result result : measure.results()) {
            List<String> row = new ArrayList<>(List.of(
                    comparison.systems().get(rows.size()).name().replaceAll("\\p{Cntrl}", " "),
                    Table.format(result.score()),
                    Table.format(result.interval().low()),
                    Table.format(result.interval().high())));
            if (tests() > 0) {
                row.addAll(cells(result.difference(), measure.metric().higherIsBetter()));
            }
            rows.add(row);
        }
        return new Table(header, rows);
    }

    private static List<String> cells(@Nullable Difference difference, boolean higherIsBetter) {
        if (difference == null) {
            return List.of("", "", "", "", "baseline");
        }
        String direction = (difference.value() > 0) == higherIsBetter ? "better" : "worse";
        return List.of(
                Table.format(difference.value()),
                probability(difference.bootstrap()),
                probability(difference.randomization()),
                probability(difference.holm()),
                difference.isSignificant() ? direction : "");
    }

    /** A small value is shown as the least that four decimals hold, and never as 0. */
    private static String probability(double value) {
        return String.format(Locale.ROOT, "%.4f", Math.max(value, 1e-4));
    }

    private static String caption(Measure measure) {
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
                + Difference.LEVEL + "."
                + (tests() == 1
                        ? ""
                        : "\nThat is p randomization, corrected for " + tests() + " tests by each metric.");
    }

    private int tests() {
        return comparison.systems().size() - 1;
    }
}
