package bravo.mt.report.judge;

import bravo.mt.report.output.SystemOutput;
import bravo.mt.report.table.TextTable;
import bravo.mt.support.verdict.Verdicts;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The results of some systems, for people to read. */
public record VerdictTables(List<VerdictResults> systems) {
    public static VerdictTables of(List<SystemOutput> outputs, Verdicts verdicts) throws IOException {
        List<VerdictResults> systems = new ArrayList<>();
        for (SystemOutput output : outputs) {
            systems.add(VerdictResults.of(output, verdicts));
        }
        return new VerdictTables(systems);
    }

    /** For each system its categories, its strokes and, with several judges, their agreement. */
    public List<TextTable> tables() {
        return systems.stream()
                .flatMap(results -> Stream.of(categories(results), strokes(results), agreement(results)))
                .filter(table -> !table.rows().isEmpty())
                .toList();
    }

    private static TextTable categories(VerdictResults results) {
        List<List<String>> rows = new ArrayList<>();
        results.categories().forEach((name, share) -> rows.add(row(name, share)));
        rows.add(row("reasonable", results.reasonable()));
        rows.add(List.of("unjudged", TextTable.format(results.unjudged()), "", ""));
        String percent = results.unjudged() == 0 ? "percent" : "percent, projected";
        return new TextTable(List.of(results.system(), "sentences", percent, "95% interval"), rows);
    }

    private static TextTable strokes(VerdictResults results) {
        List<List<String>> rows = new ArrayList<>(List.of(
                row("to the judge's correction", results.toCorrection(), results.knowsSaving()),
                row("to the reference", results.toReference(), true)));
        if (results.uncorrected() > 0) {
            rows.add(List.of("judged, but not yet corrected", TextTable.format(results.uncorrected()), "", "", ""));
        }
        return new TextTable(List.of("keystrokes", "sentences", "strokes", "letters", "percent saved"), rows);
    }

    private static TextTable agreement(VerdictResults results) {
        return new TextTable(
                List.of("judges", "outputs", "percent agreed", "kappa", "measure"),
                results.agreement().stream()
                        .map(each -> List.of(
                                String.join(", ", each.judges()),
                                TextTable.format(each.outputs()),
                                TextTable.format(each.observed()),
                                each.kappa() == null ? "-" : TextTable.format(each.kappa()),
                                each.measure()))
                        .toList());
    }

    private static List<String> row(String name, CategoryShare share) {
        return List.of(
                name,
                TextTable.format(share.sentences()),
                TextTable.format(share.percent()),
                TextTable.format(share.low()) + " to " + TextTable.format(share.high()));
    }

    private static List<String> row(String name, KeystrokeTotals strokes, boolean knowsSaving) {
        return List.of(
                name,
                TextTable.format(strokes.sentences()),
                TextTable.format(strokes.strokes()),
                TextTable.format(strokes.letters()),
                strokes.letters() == 0 || !knowsSaving ? "-" : TextTable.format(strokes.saved()));
    }
}
