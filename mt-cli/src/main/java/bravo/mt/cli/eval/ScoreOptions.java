package bravo.mt.cli.eval;

import bravo.mt.cli.shell.Output;
import bravo.mt.report.Evaluation;
import bravo.mt.report.ResultTables;
import bravo.mt.report.table.TextTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how scores are printed. */
final class ScoreOptions {
    @Option(names = "--sentences", description = "Print each sentence's scores: TSV, or with --json an object a line.")
    private boolean sentences;

    @Option(names = "--json", description = "Print the scores as JSON.")
    private boolean json;

    boolean areBySentence() {
        return sentences;
    }

    /** Prints a whole text's scores, and the metrics' signatures if there are any. */
    void print(Map<String, Number> scores, @Nullable Map<String, String> signatures, Output out) {
        if (json) {
            Map<String, Object> tree = Evaluation.nested(scores);
            if (signatures != null) {
                tree.put("signatures", signatures);
            }
            out.json(tree);
            return;
        }
        List<TextTable> tables = new ArrayList<>(ResultTables.scores(scores));
        if (signatures != null && !signatures.isEmpty()) {
            tables.add(new TextTable(
                    List.of("metric", "signature"),
                    signatures.entrySet().stream()
                            .map(each -> List.of(each.getKey(), each.getValue()))
                            .toList()));
        }
        out.tables(tables);
    }

    void printSentences(List<Map<String, Number>> lines, Output out) {
        if (json) {
            lines.forEach(scores -> out.json(Evaluation.nested(scores)));
            return;
        }
        out.line(String.join("\t", lines.get(0).keySet()));
        for (Map<String, Number> scores : lines) {
            out.line(scores.values().stream()
                    .map(score -> score instanceof Double ? TextTable.format(score) : score.toString())
                    .collect(Collectors.joining("\t")));
        }
    }
}
