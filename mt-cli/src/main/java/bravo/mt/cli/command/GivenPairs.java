package bravo.mt.cli.command;

import bravo.mt.api.BadInputException;
import bravo.mt.api.corpus.Pairs;
import bravo.mt.api.corpus.TextPair;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that give a memory one pair, or two files of them. */
final class GivenPairs {
    @Option(names = "--pair", arity = "2", paramLabel = "TEXT", description = "A sentence and its translation.")
    private List<String> sides = new ArrayList<>();

    @Option(names = "--source", paramLabel = "FILE", description = "The source side, a sentence a line.")
    private @Nullable Path source;

    @Option(names = "--target", paramLabel = "FILE", description = "The target side.")
    private @Nullable Path target;

    /** The pairs of some corpora, and then those that the flags name; empty if nothing is named. */
    Optional<Pairs> after(List<Path> corpora, MemoryAction.Opened model) throws IOException {
        if ((source == null) != (target == null)) {
            throw new BadInputException("--source and --target name two files, so give both; or use --pair TEXT TEXT");
        }
        List<Pairs> parts = new ArrayList<>();
        if (!corpora.isEmpty()) {
            parts.add(model.corpora().read(corpora, model.languages()));
        }
        if (source != null && target != null) {
            parts.add(model.corpora().read(source, target, model.languages()));
        }
        for (int at = 0; at < sides.size(); at += 2) {
            parts.add(Pairs.of(List.of(new TextPair(sides.get(at), sides.get(at + 1), "--pair", at / 2 + 1))));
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
