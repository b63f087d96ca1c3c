package bravo.mt.cli.eval;

import bravo.mt.report.judge.VerdictTables;
import bravo.mt.report.output.SystemOutput;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code bravo verdicts results}. */
@Command(
        name = "results",
        description = "Prints the five categories, the keystrokes saved and the judges' agreement.",
        footer = "bravo verdicts results runs/bigram runs/trigram")
public final class VerdictsResultsCommand extends VerdictReadingCommand {
    @Option(names = "--json", description = "Print the results as JSON.")
    private boolean json;

    @Override
    protected void run() throws IOException {
        List<SystemOutput> systems = systems();
        VerdictTables results = VerdictTables.of(systems, verdicts(systems));
        if (json) {
            out.json(results);
        } else {
            out.tables(results.tables());
        }
    }
}
