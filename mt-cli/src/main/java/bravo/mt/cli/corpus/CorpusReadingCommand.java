package bravo.mt.cli.corpus;

import bravo.mt.cli.shell.LanguageOptions;
import bravo.mt.cli.shell.PluginOptions;
import bravo.mt.cli.shell.SideOptions;
import bravo.mt.cli.shell.TextCommand;
import bravo.mt.config.plugin.PluginCatalog;
import bravo.mt.corpus.format.Corpora;
import bravo.mt.corpus.format.StoredCorpus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that reads a corpus: paths in any format, or a source and a target file. */
abstract class CorpusReadingCommand extends TextCommand {
    @Parameters(
            paramLabel = "PATH",
            description = "A TMX, XLIFF, PO, MO, TSV or CSV file, a folder of them, or the path that two files share.")
    private List<Path> paths = new ArrayList<>();

    @Mixin
    private SideOptions sides;

    @Mixin
    private LanguageOptions codes;

    @Option(names = "--format", paramLabel = "NAME", description = "The input's format (default: found from the file).")
    private @Nullable String format;

    @Mixin
    private PluginOptions plugins;

    final PluginCatalog catalog() throws IOException {
        return plugins.catalog();
    }

    final Corpora corpora() throws IOException {
        return corpora(plugins.assignments());
    }

    /** For a command with {@link #settings} of its own: only what is set under {@code format} is for reading. */
    final Corpora corporaBesideSettings() throws IOException {
        return corpora(plugins.assignments(PluginOptions::isOfFormat));
    }

    /** The command's own settings, from its flags and all that is set outside {@code format}. */
    final <T extends Record> T settings(T defaults, List<String> fromFlags) throws IOException {
        return plugins.bind(defaults, fromFlags, Predicate.not(PluginOptions::isOfFormat));
    }

    private Corpora corpora(List<String> assignments) throws IOException {
        List<String> settings = new ArrayList<>(format == null ? List.of() : List.of("format.type=" + format));
        settings.addAll(assignments);
        return new Corpora(catalog(), settings, encoding(), job());
    }

    /** The corpus that the flags name. */
    final StoredCorpus corpus(Corpora corpora) throws IOException {
        refuse(
                sides.areGiven() != paths.isEmpty(),
                "name the corpus either by its PATH, or with both --source and --target");
        return paths.isEmpty()
                ? corpora.read(Path.of(sides.source()), Path.of(sides.target()), codes.pair())
                : corpora.read(paths, codes.pair());
    }

    /** Whether the corpus is just two files of lines. */
    final boolean isTwoFiles() {
        return paths.isEmpty() || (paths.size() == 1 && !Files.exists(paths.get(0)));
    }
}
