package bravo.mt.cli.memory;

import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.cli.shell.ModelOption;
import bravo.mt.cli.shell.PluginOptions;
import bravo.mt.cli.shell.TextCommand;
import bravo.mt.config.plugin.PluginCatalog;
import bravo.mt.corpus.format.Corpora;
import bravo.mt.translator.memory.TranslationMemory;
import bravo.mt.translator.model.ModelFolder;
import bravo.mt.translator.model.ModelMemories;
import bravo.mt.translator.model.ModelSettings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import picocli.CommandLine.Mixin;

/** A command on a model's memory. */
abstract class ModelMemoryCommand extends TextCommand {
    @Mixin
    private ModelOption translator;

    @Mixin
    private PluginOptions plugins;

    /** The memory, and what reads and writes its pairs. */
    record Opened(TranslationMemory memory, LanguagePair languages, Corpora corpora) {}

    /** Does the command's work. */
    abstract void run(Opened model) throws IOException;

    @Override
    protected final void run() throws IOException {
        PluginCatalog catalog = plugins.catalog();
        ModelFolder stored = translator.folder();
        ModelSettings settings =
                stored.readSettings(catalog, plugins.assignments(Predicate.not(PluginOptions::isOfFormat)));
        List<String> reading = plugins.assignments(PluginOptions::isOfFormat);
        TranslationMemory memory = ModelMemories.open(stored, settings);
        memory.store().warnings().forEach(job()::warn);
        run(new Opened(memory, settings.languages().pair(), new Corpora(catalog, reading, encoding(), job())));
    }

    /**
     * Prints the result of a change. If printing fails, the error says that the change was made, so that the user does
     * not repeat it.
     */
    final void report(String change, Runnable printing) {
        try {
            printing.run();
            out.flush();
        } catch (UncheckedIOException e) {
            job().warn(change + ", but cannot print the result");
            throw e;
        }
    }

    /** Prints a pair under a heading, a side a line. */
    final void print(String heading, String source, String target) {
        out.line(heading);
        out.line("  " + source.replaceAll("\\R|\\p{Cc}", " "));
        out.line("  " + target.replaceAll("\\R|\\p{Cc}", " "));
    }

    static String count(int pairs) {
        return String.format(Locale.ROOT, "%,d %s", pairs, pairs == 1 ? "pair" : "pairs");
    }
}
