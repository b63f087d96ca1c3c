package bravo.mt.cli.eval;

import bravo.mt.report.output.SystemOutput;
import bravo.mt.support.verdict.Verdict;
import bravo.mt.support.verdict.VerdictFile;
import bravo.mt.support.verdict.Verdicts;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code bravo verdicts export}. */
@Command(
        name = "export",
        description = "Prints the verdicts on some systems, or else all, as a TSV.",
        footer = "bravo verdicts export runs/bigram > verdicts.tsv")
public final class VerdictsExportCommand extends VerdictReadingCommand {
    @Option(names = "--json", description = "Print the verdicts as JSON.")
    private boolean json;

    @Override
    protected void run() throws IOException {
        List<SystemOutput> systems = namesSystems() ? systems() : List.of();
        Verdicts verdicts = verdicts(systems);
        List<Verdict> chosen = systems.isEmpty()
                ? verdicts.all()
                : systems.stream()
                        .flatMap(system -> system.segments().stream())
                        .flatMap(segment -> verdicts.about(segment).stream())
                        .distinct()
                        .toList();
        if (json) {
            out.json(chosen);
        } else {
            VerdictFile.lines(chosen).forEach(out::line);
        }
    }
}
