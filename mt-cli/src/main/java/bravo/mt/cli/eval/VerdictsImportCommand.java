package bravo.mt.cli.eval;

import bravo.mt.cli.shell.TextAction;
import bravo.mt.pipeline.judge.Stores;
import bravo.mt.support.verdict.Verdict;
import bravo.mt.support.verdict.VerdictStore;
import bravo.mt.support.verdict.Verdicts;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bravo verdicts import}. */
@Command(
        name = "import",
        description = "Adds the verdicts of a TSV, or of another store, to a store.",
        footer = "bravo verdicts import verdicts.tsv --verdicts runs/bravo.verdicts")
public final class VerdictsImportCommand extends TextAction {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "A TSV of source, output and category, or a store.")
    private List<Path> files;

    @Option(
            names = "--verdicts",
            paramLabel = "FILE",
            description = "The store (default: bravo.verdicts in this folder).")
    private Path verdicts = Stores.forRun(null).file();

    @Option(names = "--judge", paramLabel = "NAME", description = "The judge of the verdicts that name none.")
    private String judge = "";

    @Override
    protected void run() throws IOException {
        List<Verdict> given = new ArrayList<>();
        for (Path file : files) {
            Verdicts.read(textFile(file)).all().forEach(verdict -> given.add(verdict.orBy(judge)));
        }
        VerdictStore store = new VerdictStore(verdicts);
        Set<Verdict> known = new HashSet<>(store.read().all());
        List<Verdict> fresh = new Verdicts(given)
                .all().stream().filter(verdict -> !known.contains(verdict)).toList();
        store.add(fresh);
        job().note("added " + fresh.size() + " of " + given.size() + " verdicts to " + verdicts);
    }
}
