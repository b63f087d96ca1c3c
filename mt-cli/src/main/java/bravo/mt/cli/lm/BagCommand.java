package bravo.mt.cli.lm;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Parallel;
import bravo.mt.cli.shell.PluginFolders;
import bravo.mt.cli.shell.PositiveNumber;
import bravo.mt.cli.shell.TextCommand;
import bravo.mt.config.settings.TreeWriter;
import bravo.mt.pipeline.bag.BagEvaluation;
import bravo.mt.pipeline.bag.BagTranslator;
import bravo.mt.pipeline.lm.LanguageModels;
import bravo.mt.support.WhitespaceWords;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bravo bag}. */
@Command(
        name = "bag",
        description = "Puts each line's words in their most probable order.",
        footer = "echo 'dog the see i .' | bravo bag --lm en.lm")
public final class BagCommand extends TextCommand {
    @Parameters(paramLabel = "FILE", arity = "0..1", description = "Tokenized text (default: standard input).")
    private @Nullable Path file;

    @Option(names = "--lm", paramLabel = "MODEL", required = true, description = "A language model, as for 'lm score'.")
    private Path model;

    @Option(names = "--lowercase", description = "Put the text in lower case.")
    private boolean lowercase;

    @Option(
            names = "--exact-up-to",
            paramLabel = "N",
            converter = PositiveNumber.class,
            description = "Search lines of up to N words exactly (default: ${DEFAULT-VALUE}).")
    private int exactUpTo = BagTranslator.DEFAULT_EXACT_UP_TO;

    @Option(
            names = "--beam",
            paramLabel = "N",
            converter = PositiveNumber.class,
            description = "Hypotheses kept at each step of a longer line (default: ${DEFAULT-VALUE}).")
    private int beam = BagTranslator.DEFAULT_BEAM;

    @Option(names = "--evaluate", description = "Shuffle real sentences, and report how many come back, by length.")
    private boolean evaluate;

    @Option(
            names = "--max-length",
            paramLabel = "N",
            converter = PositiveNumber.class,
            description = "Evaluate only the sentences of up to N words.")
    private @Nullable Integer maxLength;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the evaluation's shuffles.")
    private long seed = 1;

    @Option(names = "--json", description = "Print the evaluation as JSON.")
    private boolean json;

    @Mixin
    private PluginFolders plugins;

    @Override
    protected void run() throws IOException {
        if (!evaluate && (json || maxLength != null)) {
            throw new BadInputException("--json and --max-length belong to --evaluate; give that too");
        }
        try (Stream<List<String>> lines = open(file).lines().map(this::words)) {
            BagTranslator translator =
                    new BagTranslator(LanguageModels.open(model, plugins.catalog(), job()), exactUpTo, beam);
            if (evaluate) {
                int longest = Objects.requireNonNullElse(maxLength, Integer.MAX_VALUE);
                print(BagEvaluation.of(translator, lines, longest, seed, job()));
            } else {
                Parallel.stream(lines.iterator(), job().threads(), translator::arrange, this::print);
            }
        }
    }

    private List<String> words(String line) {
        return WhitespaceWords.of(lowercase ? line.toLowerCase(Locale.ROOT) : line);
    }

    private void print(List<String> words) {
        out.line(String.join(" ", words));
        out.flush();
    }

    private void print(BagEvaluation evaluation) {
        out.line(
                json
                        ? TreeWriter.json(evaluation.figures())
                        : evaluation.table().toText());
    }
}
