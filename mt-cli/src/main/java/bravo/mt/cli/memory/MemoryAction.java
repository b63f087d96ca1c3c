package bravo.mt.cli.memory;

import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.cli.shell.ModelOption;
import bravo.mt.cli.shell.PluginOptions;
import bravo.mt.cli.shell.TextAction;
import bravo.mt.pipeline.format.Corpora;
import bravo.mt.pipeline.memory.TranslationMemory;
import bravo.mt.pipeline.model.Memories;
import bravo.mt.pipeline.model.ModelFolder;
import bravo.mt.pipeline.model.ModelSettings;
import bravo.mt.pipeline.plugin.Catalog;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import picocli.CommandLine.Mixin;

/** A command on a model's memory. */
abstract class MemoryAction extends TextAction {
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
        Catalog catalog = plugins.catalog();
        ModelFolder stored = translator.folder();
        ModelSettings settings =
                stored.readSettings(catalog, plugins.assignments(Predicate.not(PluginOptions::isOfFormat)));
        List<String> reading = plugins.assignments(PluginOptions::isOfFormat);
        run(new Opened(
                Memories.open(stored, settings),
                settings.languages().pair(),
                new Corpora(catalog, reading, encoding(), job())));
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
