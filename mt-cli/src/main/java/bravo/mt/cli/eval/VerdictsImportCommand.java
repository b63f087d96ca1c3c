package bravo.mt.cli.eval;

import bravo.mt.api.BadInputException;
import bravo.mt.cli.shell.TextCommand;
import bravo.mt.report.judge.JudgingSession;
import bravo.mt.report.judge.VerdictImport;
import bravo.mt.report.judge.VerdictImport.Replacement;
import bravo.mt.report.judge.VerdictLocations;
import bravo.mt.support.verdict.Verdict;
import bravo.mt.support.verdict.VerdictStore;
import bravo.mt.support.verdict.Verdicts;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bravo verdicts import}. */
@Command(
        name = "import",
        description = "Adds the verdicts of a TSV, or of another store, to a store.",
        footer = "bravo verdicts import verdicts.tsv --judge second")
public final class VerdictsImportCommand extends TextCommand {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "A TSV of source, output and category, or a store.")
    private List<Path> files;

    @Option(
            names = "--verdicts",
            paramLabel = "FILE",
            description = "The store (default: bravo.verdicts in this folder or, if there is none, in runs/).")
    private @Nullable Path verdicts;

    @Option(
            names = "--judge",
            paramLabel = "NAME",
            description = "The judge of the verdicts that name none (default: your user name).")
    private @Nullable String judge;

    @Option(names = "--as", paramLabel = "NAME", description = "The judge of all the verdicts, whoever they name.")
    private @Nullable String judgeOfAll;

    @Option(names = "--replace", description = "Also replace the stored verdicts of judges that no flag names.")
    private boolean replace;

    @Override
    protected void run() throws IOException {
        refuse(judge != null && judgeOfAll != null, "--judge and --as both name the judge; give one of them");
        String flagged = judgeOfAll != null ? judgeOfAll : judge;
        String name = JudgingSession.requireName(flagged != null ? flagged : System.getProperty("user.name"));
        VerdictStore store = verdicts == null ? VerdictLocations.forRun(null) : new VerdictStore(verdicts);
        Verdicts stored = store.read();
        // A store may hold verdicts with no judge. Importing their export must not count them twice.
        Set<Verdict> kept = flagged == null ? Set.copyOf(stored.all()) : Set.of();
        List<Verdict> given = new ArrayList<>();
        for (Path file : files) {
            for (Verdict verdict : Verdicts.read(textFile(file)).all()) {
                boolean rename = judgeOfAll != null || (verdict.judge().isEmpty() && !kept.contains(verdict));
                given.add(rename ? verdict.by(name) : verdict);
            }
        }
        VerdictImport changes = VerdictImport.of(given, stored);
        if (!replace) {
            refuseToReplaceOthers(changes, flagged == null ? null : name);
        }
        store.add(changes.changes());
        report(changes, store.file());
        if (judge != null && given.stream().noneMatch(verdict -> verdict.judge().equals(name))) {
            job().warn("no verdict became " + name + "'s, since each names its judge; --as " + name
                    + " takes them all");
        }
    }

    private static void refuseToReplaceOthers(VerdictImport changes, @Nullable String named) {
        List<Replacement> others = changes.replaced().stream()
                .filter(each -> !each.stored().judge().equals(named))
                .toList();
        if (!others.isEmpty()) {
            throw new BadInputException("nothing was imported, since it would replace " + others.size()
                    + " of the verdicts by " + judges(others.stream().map(Replacement::stored)) + " (such as "
                    + others.get(0).describe() + "); give --as " + (named == null ? "NAME" : named)
                    + " to store them as another judge's, or --replace");
        }
    }

    private void report(VerdictImport changes, Path store) {
        changes.replaced().forEach(each -> job().note("replaced " + each.describe()));
        String by = changes.changes().isEmpty() ? "" : " by " + judges(changes.changes().stream());
        job().note("added " + changes.added().size() + " and replaced "
                + changes.replaced().size() + " verdicts" + by + " in " + store + "; " + changes.unchanged()
                + " were there already");
        if (verdicts == null && store.getParent() == null) {
            job().warn("only runs directly in this folder read " + store
                    + "; for those in runs/, import with --verdicts runs/" + store);
        }
    }

    private static String judges(Stream<Verdict> verdicts) {
        return verdicts.map(Verdict::judge).distinct().collect(Collectors.joining(", "));
    }
}
