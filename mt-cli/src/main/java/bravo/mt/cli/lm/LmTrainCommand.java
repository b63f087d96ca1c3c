package bravo.mt.cli.lm;

import bravo.mt.api.BadInputException;
import bravo.mt.api.text.Text;
import bravo.mt.cli.shell.PluginOptions;
import bravo.mt.cli.shell.TextCommand;
import bravo.mt.cli.shell.Written;
import bravo.mt.config.plugin.PluginCatalog;
import bravo.mt.config.settings.TreeWriter;
import bravo.mt.io.LineReader;
import bravo.mt.io.TokenizedText;
import bravo.mt.pipeline.lm.LanguageModelSettings;
import bravo.mt.pipeline.lm.LanguageModelTraining;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bravo lm train}. */
@Command(
        name = "train",
        description = "Estimates a language model from tokenized text, a sentence a line.",
        footer = "bravo lm train --order 5 --prune 0,0,1 --lowercase --out en.arpa.gz train.en")
public final class LmTrainCommand extends TextCommand {
    @Parameters(paramLabel = "FILE", arity = "0..1", description = "The text (default: standard input).")
    private @Nullable Path file;

    @Option(
            names = "--out",
            paramLabel = "PATH",
            required = true,
            description = "ARPA if it ends in .arpa or .arpa.gz, else binary. Other models than ngram are folders.")
    @Written
    private Path destination;

    @Option(names = "--order", paramLabel = "N", description = "Words in an n-gram (default: 3).")
    private @Nullable String order;

    @Option(names = "--smoothing", paramLabel = "NAME", description = "kneser-ney (default), or another plugin.")
    private @Nullable String smoothing;

    @Option(
            names = "--prune",
            paramLabel = "COUNTS",
            description = "Drop n-grams seen at most so often, for each order from 1, as in 0,0,1.")
    private @Nullable String prune;

    @Option(names = "--vocabulary", paramLabel = "FILE", description = "The model's words; all others are unknown.")
    private @Nullable Path vocabulary;

    @Option(names = "--quantize", paramLabel = "BITS", description = "Store each weight in so many bits.")
    private @Nullable String quantize;

    @Option(names = "--memory", paramLabel = "SIZE", description = "Sort counts on disk beyond this, as in 500M.")
    private @Nullable String memory;

    @Option(names = "--dev", paramLabel = "FILE", description = "Held-out text, for models that estimate weights.")
    private @Nullable Path dev;

    @Option(names = "--lowercase", description = "Put the text in lower case.")
    private boolean lowercase;

    @Mixin
    private PluginOptions plugins;

    @Override
    protected void run() throws IOException {
        PluginCatalog catalog = plugins.catalog();
        LanguageModelSettings settings = plugins.bind(LanguageModelSettings.defaults(catalog), assignments());
        LanguageModelTraining training = new LanguageModelTraining(settings, destination, catalog);
        Text heldOut = dev == null ? Text.of() : read(dev);
        training.run(read(file), heldOut, job());
    }

    /** Each flag is short for a setting of the plugin. */
    private List<String> assignments() {
        Map<String, @Nullable String> values = new LinkedHashMap<>();
        values.put("order", order);
        values.put("smoothing", smoothing);
        values.put(
                "prune",
                prune == null ? null : "[" + String.join(", ", prune.strip().split("[, ]+")) + "]");
        values.put("vocabulary", vocabulary == null ? null : TreeWriter.json(vocabulary.toString()));
        values.put("quantize", quantize);
        values.put("memory", memory);
        return values.entrySet().stream()
                .filter(setting -> setting.getValue() != null)
                .map(setting -> "language-model." + setting.getKey() + "=" + setting.getValue())
                .toList();
    }

    private Text read(@Nullable Path path) throws IOException {
        try (LineReader lines = open(path)) {
            Text text = TokenizedText.read(lines, lowercase);
            if (text.tokens() == 0) {
                throw new BadInputException(
                        (path == null ? "standard input" : path) + " has no words; give text, a sentence a line");
            }
            return text;
        }
    }
}
