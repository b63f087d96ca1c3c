package bravo.mt.cli.memory;

import bravo.mt.translator.memory.TranslationMemory.Redundant;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code bravo memory prune}. */
@Command(
        name = "prune",
        description = "Lists the pairs that a newer one repeats, corrects, or gives with another number or month.",
        footer = "bravo memory prune --model fr-en --apply")
public final class MemoryPruneCommand extends ModelMemoryCommand {
    @Option(names = "--apply", description = "Remove them.")
    private boolean apply;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Override
    void run(Opened model) throws IOException {
        List<Redundant> redundant = model.memory().redundant(job());
        if (apply) {
            model.memory()
                    .remove(redundant.stream().map(each -> each.pair().number()).toList());
            report("removed " + count(redundant.size()), () -> print(redundant));
        } else {
            print(redundant);
        }
    }

    private void print(List<Redundant> redundant) {
        if (json) {
            out.json(Map.of(apply ? "removed" : "redundant", redundant));
            return;
        }
        for (Redundant each : redundant) {
            print(
                    each.pair().name() + ": " + each.reason(),
                    each.pair().source(),
                    each.pair().target());
        }
        out.line((apply ? "removed " : "--apply would remove ") + count(redundant.size()));
    }
}
