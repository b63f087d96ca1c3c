package bravo.mt.cli.memory;

import bravo.mt.api.corpus.Pairs;
import bravo.mt.api.corpus.TextPair;
import bravo.mt.cli.shell.SideOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that give a memory one pair, or two files of them. */
final class GivenPairs {
    @Option(names = "--pair", arity = "2", paramLabel = "TEXT", description = "A sentence and its translation.")
    private List<String> texts = new ArrayList<>();

    @Mixin
    private SideOptions sides;

    /** The pairs of some corpora, and then those that the flags name; empty if nothing is named. */
    Optional<Pairs> after(List<Path> corpora, ModelMemoryCommand.Opened model) throws IOException {

        List<Pairs> parts = new ArrayList<>();
        if (!corpora.isEmpty()) {
            parts.add(model.corpora().read(corpora, model.languages()));
        }
        if (sides.areGiven()) {
            parts.add(model.corpora().read(Path.of(sides.source()), Path.of(sides.target()), model.languages()));
        }
        for (int at = 0; at < texts.size(); at += 2) {
            parts.add(Pairs.of(List.of(new TextPair(texts.get(at), texts.get(at + 1), "--pair", at / 2 + 1))));
        }
        return parts.isEmpty()
                ? Optional.empty()
                : Optional.of(action -> {
                    for (Pairs part : parts) {
                        part.forEach(action);
                    }
                });
    }
}
