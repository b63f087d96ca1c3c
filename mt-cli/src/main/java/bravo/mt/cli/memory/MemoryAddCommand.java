package bravo.mt.cli.memory;

import bravo.mt.api.BadInputException;
import bravo.mt.api.corpus.Pairs;
import bravo.mt.translator.memory.MemoryEntry;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bravo memory add}. */
@Command(
        name = "add",
        description = "Adds pairs, all or none. The next translation gains from them.",
        footer = "bravo memory add --model fr-en --pair 'Bravo !' 'Hear, hear!'")
public final class MemoryAddCommand extends ModelMemoryCommand {
    @Parameters(
            paramLabel = "PATH",
            description = "A TMX, XLIFF, PO, MO, TSV or CSV file, a folder of them, or the path that two files share.")
    private List<Path> paths = new ArrayList<>();

    @Mixin
    private GivenPairs given;

    @Option(names = "--json", description = "Print the pairs' count and the first one's number as JSON.")
    private boolean json;

    @Override
    void run(Opened model) throws IOException {
        Pairs pairs = given.after(paths, model)
                .orElseThrow(() -> new BadInputException(
                        "name what to add: --pair TEXT TEXT, --source FILE --target FILE, or a corpus's PATH"));
        List<MemoryEntry> added = model.memory().add(pairs, job());
        if (added.isEmpty()) {
            throw new BadInputException("there is no pair to add; check the files, and their languages");
        }
        int first = added.get(0).number();
        String numbers = added.size() == 1 ? "number " + first : first + " to " + (first + added.size() - 1);
        String change = "added " + count(added.size()) + ": " + numbers;
        report(change, () -> {
            if (json) {
                out.json(new Added(added.size(), first));
            } else {
                out.line(change);
            }
        });
    }

    /** What {@code --json} prints. */
    public record Added(int added, int first) {}
}
