package bravo.mt.cli.command;

import bravo.mt.api.search.Translation;
import bravo.mt.cli.shell.PluginOptions;
import bravo.mt.cli.shell.Positive;
import bravo.mt.cli.shell.TextAction;
import bravo.mt.pipeline.model.Model;
import bravo.mt.pipeline.model.ModelFolder;
import bravo.mt.support.Parallel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bravo translate}. */
@Command(
        name = "translate",
        description = "Translates a file or standard input, a line for a line.",
        footer = "%nExample:%n  echo 'Je ne vois pas le chien.' | bravo translate --model runs/demo/model --explain")
public final class TranslateCommand extends TextAction {
    @Parameters(paramLabel = "FILE", arity = "0..1", description = "The text (default: standard input).")
    private @Nullable Path file;

    @Option(names = "--model", paramLabel = "MODEL", required = true, description = "A model folder.")
    private Path folder;

    @Option(
            names = "--n-best",
            paramLabel = "N",
            converter = Positive.class,
            description = "Print up to N translations of each line, as: line from 0 ||| text ||| features ||| score.")
    private @Nullable Integer nBest;

    @Option(names = "--explain", description = "Show which words gave which, and each factor of the score.")
    private boolean explain;

    @Option(names = "--json", description = "Print a line of JSON for each line.")
    private boolean json;

    @Mixin
    private PluginOptions plugins;

    private long lines;

    @Override
    protected void run() throws IOException {
        ModelFolder stored = ModelFolder.at(folder);
        Model model = new Model(stored, stored.readSettings(plugins.catalog(), plugins.assignments()));
        int count = nBest == null ? 1 : nBest;
        try (Stream<String> input = open(file).lenient(job()).lines()) {
            Parallel.stream(
                    input.iterator(), job().threads(), line -> model.translate(line, count, explain), this::print);
        }
    }

    private void print(List<Translation> translations) {
        if (json) {
            out.json(TranslationFormats.json(translations, nBest != null, explain));
        } else {
            for (Translation translation : translations) {
                out.line(nBest == null ? translation.text() : TranslationFormats.nBestLine(lines, translation));
                if (explain) {
                    out.line(TranslationFormats.explanation(translation));
                }
            }
        }
        lines++;
        out.flush();
    }
}
