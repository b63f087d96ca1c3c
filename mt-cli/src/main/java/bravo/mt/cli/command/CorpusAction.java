package bravo.mt.cli.command;

import bravo.mt.api.BadInputException;
import bravo.mt.api.InputFile;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.cli.shell.PluginOptions;
import bravo.mt.cli.shell.TextAction;
import bravo.mt.pipeline.format.Corpora;
import bravo.mt.pipeline.format.StoredCorpus;
import bravo.mt.pipeline.plugin.Catalog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that reads a corpus: paths in any format, or a source and a target file. */
abstract class CorpusAction extends TextAction {
    @Parameters(
            paramLabel = "PATH",
            description = "A TMX, XLIFF, PO, MO, TSV or CSV file, a folder of them, or the path that two files share.")
    private List<Path> paths = new ArrayList<>();

    @Option(names = "--source", paramLabel = "FILE", description = "The source side, a sentence a line.")
    private @Nullable Path source;

    @Option(names = "--target", paramLabel = "FILE", description = "The target side.")
    private @Nullable Path target;

    @Option(names = "--from", paramLabel = "CODE", description = "The source language, such as fr.")
    private @Nullable String from;

    @Option(names = "--to", paramLabel = "CODE", description = "The target language.")
    private @Nullable String to;

    @Option(names = "--format", paramLabel = "NAME", description = "The input's format (default: found from the file).")
    private @Nullable String format;

    @Mixin
    private PluginOptions plugins;

    final Catalog catalog() throws IOException {
        return plugins.catalog();
    }

    final Corpora corpora() throws IOException {
        return corpora(catalog(), plugins.assignments());
    }

    /** For a command with {@link #settings} of its own: only what is set under {@code format} is for reading. */
    final Corpora corporaBesideSettings(Catalog catalog) {
        return corpora(
                catalog,
                plugins.assignments().stream().filter(CorpusAction::isOfFormat).toList());
    }

    /** The command's own settings, from its flags and all that is set outside {@code format}. */
    final <T extends Record> T settings(Catalog catalog, T defaults, List<String> fromFlags) {
        return plugins.without(CorpusAction::isOfFormat).bind(catalog, defaults, fromFlags);
    }

    static boolean isOfFormat(String assignment) {
        return assignment.startsWith("format.") || assignment.startsWith("format=");
    }

    private Corpora corpora(Catalog catalog, List<String> assignments) {
        List<String> settings = new ArrayList<>(format == null ? List.of() : List.of("format.type=" + format));
        settings.addAll(assignments);
        return new Corpora(catalog, settings, encoding(), job());
    }

    /** The corpus that the flags name. */
    final StoredCorpus corpus(Corpora corpora) throws IOException {
        LanguagePair languages = LanguagePair.of(from, to);
        if (source != null && target != null && paths.isEmpty()) {
            return corpora.read(source, target, languages);
        }
        if (source != null || target != null || paths.isEmpty()) {
            throw new BadInputException("name the corpus either by its PATH, or with both --source and --target");
        }
        return corpora.read(paths, languages);
    }

    /** Whether the corpus is just two files of lines. */
    final boolean isTwoFiles() {
        return paths.isEmpty() || (paths.size() == 1 && !Files.exists(paths.get(0)));
    }

    /** Refuses to put a result in the place of the corpus itself. */
    static void requireOtherThan(StoredCorpus corpus, Path destination) throws IOException {
        String name = String.valueOf(destination.getFileName());
        String compression = name.endsWith(".gz") ? ".gz" : "";
        String stem = name.substring(0, name.length() - compression.length());
        LanguagePair languages = corpus.languages();
        for (String ending : List.of("", "." + languages.source(), "." + languages.target())) {
            Path written = destination.resolveSibling(stem + ending + compression);
            for (InputFile file : corpus.files()) {
                if (Files.exists(written) && Files.isSameFile(written, file.path())) {
                    throw new BadInputException(written + " is part of the input; choose another --out");
                }
            }
        }
    }
}
