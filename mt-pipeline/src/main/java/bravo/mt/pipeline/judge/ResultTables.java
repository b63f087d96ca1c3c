package bravo.mt.pipeline.judge;

import bravo.mt.pipeline.output.SystemOutput;
import bravo.mt.pipeline.table.Table;
import bravo.mt.support.verdict.Verdicts;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The results of some systems, for people to read. */
public record ResultTables(List<Results> systems) {
    public static ResultTables of(List<SystemOutput> outputs, Verdicts verdicts) throws IOException {
        List<Results> systems = new ArrayList<>();
        for (SystemOutput output : outputs) {
            systems.add(Results.of(output, verdicts));
        }
        return new ResultTables(systems);
    }

    /** For each system its categories, its strokes and, with several judges, their agreement. */
    public List<Table> tables() {
        return systems.stream()
                .flatMap(results -> Stream.of(categories(results), strokes(results), agreement(results)))
                .filter(table -> !table.rows().isEmpty())
                .toList();
    }

    private static Table categories(Results results) {
        List<List<String>> rows = new ArrayList<>();
        results.categories().forEach((name, share) -> rows.add(row(name, share)));
        rows.add(row("reasonable", results.reasonable()));
        rows.add(List.of("unjudged", Table.format(results.unjudged()), "", ""));
        String percent = results.unjudged() == 0 ? "percent" : "percent, projected";
        return new Table(List.of(results.system(), "sentences", percent, "95% interval"), rows);
    }

    private static Table strokes(Results results) {
        List<List<String>> rows = new ArrayList<>(List.of(
                row("to the judge's correction", results.toCorrection(), results.knowsSaving()),
                row("to the reference", results.toReference(), true)));
        if (results.uncorrected() > 0) {
            rows.add(List.of("judged, but not yet corrected", Table.format(results.uncorrected()), "", "", ""));
        }
        return new Table(List.of("keystrokes", "sentences", "strokes", "letters", "percent saved"), rows);
    }

    private static Table agreement(Results results) {
        return new Table(
                List.of("judges", "outputs", "percent agreed", "kappa", "measure"),
                results.agreement().stream()
                        .map(each -> List.of(
                                String.join(", ", each.judges()),
                                Table.format(each.outputs()),
                                Table.format(each.observed()),
                                each.kappa() == null ? "-" : Table.format(each.kappa()),
                                each.measure()))
                        .toList());
    }

    private static List<String> row(String name, Share share) {
        return List.of(
                name,
                Table.format(share.sentences()),
                Table.format(share.percent()),
                Table.format(share.low()) + " to " + Table.format(share.high()));
    }

    private static List<String> row(String name, Strokes strokes, boolean knowsSaving) {
        return List.of(
                name,
                Table.format(strokes.sentences()),
                Table.format(strokes.strokes()),
                Table.format(strokes.letters()),
                strokes.letters() == 0 || !knowsSaving ? "-" : Table.format(strokes.saved()));
    }
}
