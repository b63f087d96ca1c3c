package bravo.mt.report;

import bravo.mt.report.table.TextTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The tables that results are shown in. */
public final class ResultTables {
    private static final String CATEGORIES = "categories.";
    private static final String SEARCH_ERRORS = "errors.search";

    private ResultTables() {}

    /** One system's scores and, if it has them, its categories as in Figure 8 of the 1990 paper. */
    public static List<TextTable> scores(Map<String, Number> scores) {
        List<List<String>> plain = new ArrayList<>();
        List<List<String>> categories = new ArrayList<>();
        double total = scores.entrySet().stream()
                .filter(score -> score.getKey().startsWith(CATEGORIES))
                .mapToDouble(score -> score.getValue().doubleValue())
                .sum();
        scores.forEach((name, score) -> {
            if (name.startsWith(CATEGORIES)) {
                String percent = TextTable.format(100 * score.doubleValue() / total);
                categories.add(List.of(name.substring(CATEGORIES.length()), TextTable.format(score), percent));
            } else {
                plain.add(List.of(name, TextTable.format(score)));
            }
        });
        return Stream.of(
                        new TextTable(List.of("score", "value"), plain),
                        new TextTable(List.of("category", "sentences", "percent"), categories))
                .filter(table -> !table.rows().isEmpty())
                .toList();
    }

    /** A row for each system of a sweep, with its choices and its main scores. */
    public static TextTable sweep(List<RunResult> runs) {
        List<String> names = runs.stream()
                .flatMap(run -> run.scores().keySet().stream())
                .filter(name -> !name.contains(".") || name.equals(SEARCH_ERRORS))
                .distinct()
                .toList();
        List<List<String>> rows = new ArrayList<>();
        for (RunResult run : runs) {
            Stream<String> scores =
                    names.stream().map(run.scores()::get).map(score -> score == null ? "" : TextTable.format(score));
            rows.add(Stream.concat(run.choices().values().stream(), scores).toList());
        }
        return new TextTable(
                Stream.concat(runs.get(0).choices().keySet().stream(), names.stream())
                        .toList(),
                rows);
    }
}
