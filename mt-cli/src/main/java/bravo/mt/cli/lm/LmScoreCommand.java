package bravo.mt.cli.lm;

import bravo.mt.cli.shell.PluginFolders;
import bravo.mt.cli.shell.TextCommand;
import bravo.mt.config.settings.TreeWriter;
import bravo.mt.io.LineReader;
import bravo.mt.pipeline.lm.LanguageModels;
import bravo.mt.pipeline.lm.TextScore;
import bravo.mt.pipeline.lm.TextScorer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bravo lm score}. */
@Command(
        name = "score",
        description = "Gives a model's perplexity on tokenized text, unknown words and sentence ends included.",
        footer = "echo 'hear , hear !' | bravo lm score --lm en.lm --words")
public final class LmScoreCommand extends TextCommand {
    @Parameters(paramLabel = "FILE", arity = "0..1", description = "The text (default: standard input).")
    private @Nullable Path file;

    @Option(
            names = "--lm",
            paramLabel = "MODEL",
            required = true,
            description = "An ARPA or binary file, a folder that 'lm train' wrote, or a translator.")
    private Path model;

    @Option(names = "--lowercase", description = "Put the text in lower case.")
    private boolean lowercase;

    @Option(names = "--sentences", description = "Print each line's log10 probability, tokens and unknown words.")
    private boolean sentences;

    @Option(names = "--words", description = "Print each word's log10 probability.")
    private boolean words;

    @Option(names = "--json", description = "Print JSON: one object, or one for each line.")
    private boolean json;

    @Mixin
    private PluginFolders plugins;

    @Override
    protected void run() throws IOException {

        boolean detailed = sentences || words;
        TextScore total;
        try (LineReader lines = open(file)) {
            TextScorer scorer = new TextScorer(LanguageModels.open(model, plugins.catalog(), job()), lowercase);
            total = detailed ? scorer.score(lines, this::print) : scorer.score(lines, job().threads());
        }
        if (detailed) {
            out.flush();
            job().note(summary(total));
        } else {
            out.line(json ? TreeWriter.json(total.figures()) : summary(total));
        }
    }

    private void print(TextScorer.Sentence sentence) {
        TextScore score = sentence.score();
        if (json) {
            Map<String, Object> figures = new LinkedHashMap<>(score.figures());
            if (words) {
                figures.put("words", sentence.tokens());
            }
            out.json(figures);
        } else {
            if (words) {
                sentence.tokens()
                        .forEach(each -> out.line(each.word() + "\t" + each.log10() + (each.oov() ? "\toov" : "")));
            }
            if (sentences) {
                out.line((float) score.log10() + "\t" + score.tokens() + "\t" + score.oov());
            }
            if (words) {
                out.line("");
            }
        }
        if (file == null) {
            // The program that writes our input may be waiting for this line's score before it writes the next.
            out.flush();
        }
    }

    private static String summary(TextScore total) {
        return String.format(
                Locale.ROOT,
                "perplexity %.3f (%.3f without unknown words); %,d tokens, %,d unknown",
                total.perplexity(),
                total.perplexityWithoutOov(),
                total.tokens(),
                total.oov());
    }
}
