package bravo.mt.cli.memory;

import bravo.mt.api.BadInputException;
import bravo.mt.api.corpus.Pairs;
import bravo.mt.api.corpus.TextPair;
import bravo.mt.translator.memory.MemoryEntry;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bravo memory remove}. */
@Command(
        name = "remove",
        description = "Removes pairs, all or none, and prints them.",
        footer = "bravo memory remove --model fr-en --sentence 'Bravo !'")
public final class MemoryRemoveCommand extends ModelMemoryCommand {
    @Parameters(paramLabel = "NUMBER", description = "A pair's number, as 'add' and 'search' show it.")
    private List<Integer> numbers = new ArrayList<>();

    @Option(names = "--sentence", paramLabel = "TEXT", description = "Every pair with this source. May repeat.")
    private List<String> sentences = new ArrayList<>();

    @Mixin
    private GivenPairs given;

    @Option(names = "--erase", description = "Also take the text of all removed pairs off the disk now.")
    private boolean erase;

    @Option(names = "--json", description = "Print the removed pairs as JSON.")
    private boolean json;

    @Override
    void run(Opened model) throws IOException {
        Optional<Pairs> pairs = given.after(List.of(), model);
        if (!erase && numbers.isEmpty() && sentences.isEmpty() && pairs.isEmpty()) {
            throw new BadInputException(
                    "name what to remove: a NUMBER, --sentence TEXT, --pair TEXT TEXT, or --source FILE --target FILE");
        }
        List<Integer> all = new ArrayList<>(numbers);
        for (String sentence : sentences) {
            all.addAll(numbersOf(model.memory().find(sentence, null), "'" + sentence + "'"));
        }
        for (TextPair pair : pairs.orElse(Pairs.of(List.of())).toList()) {
            if (!pair.source().isBlank() || !pair.target().isBlank()) {
                all.addAll(numbersOf(model.memory().find(pair.source(), pair.target()), pair.place()));
            }
        }
        List<MemoryEntry> removed =
                erase ? model.memory().erase(all) : model.memory().remove(all);
        report("removed " + count(removed.size()), () -> print(removed));
    }

    private void print(List<MemoryEntry> removed) {
        if (json) {
            out.json(Map.of("removed", removed));
        } else {
            removed.forEach(pair -> print(pair.name(), pair.source(), pair.target()));
            out.line("removed " + count(removed.size()));
            if (erase) {
                out.line("erased the text of all removed pairs");
            }
        }
    }

    private List<Integer> numbersOf(List<MemoryEntry> found, String what) {
        if (found.isEmpty()) {
            throw new BadInputException(
                    what + " is not in the memory, so nothing was removed; 'bravo memory search' finds what is"
                            + (erase ? ", and --erase alone erases what was removed before" : ""));
        }
        return found.stream().map(MemoryEntry::number).toList();
    }
}
