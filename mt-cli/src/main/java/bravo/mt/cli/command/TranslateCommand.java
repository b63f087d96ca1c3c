package bravo.mt.cli.command;

import bravo.mt.api.BadInputException;
import bravo.mt.api.InputFile;
import bravo.mt.api.search.Translation;
import bravo.mt.cli.shell.PluginOptions;
import bravo.mt.cli.shell.Positive;
import bravo.mt.cli.shell.TextAction;
import bravo.mt.pipeline.cluster.Connection;
import bravo.mt.pipeline.cluster.ShardedTranslation;
import bravo.mt.pipeline.document.Document;
import bravo.mt.pipeline.document.DocumentFormat;
import bravo.mt.pipeline.document.Documents;
import bravo.mt.pipeline.model.Model;
import bravo.mt.pipeline.model.ModelFolder;
import bravo.mt.pipeline.model.ModelSettings;
import bravo.mt.pipeline.plugin.Catalog;
import bravo.mt.pipeline.settings.Assignment;
import bravo.mt.pipeline.settings.Node;
import bravo.mt.support.Parallel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bravo translate}. */
@Command(
        name = "translate",
        description = "Translates text, a line for a line, or an HTML, PO, XLIFF or DOCX file into the same format.",
        footer = "%nExamples:%n  echo 'Je ne vois pas le chien.' | bravo translate --model runs/demo/model --explain%n"
                + "  bravo translate --model runs/demo/model lettre.docx --out letter.docx")
public final class TranslateCommand extends TextAction {
    @Parameters(paramLabel = "FILE", arity = "0..1", description = "The text or document (default: standard input).")
    private @Nullable String input;

    @Option(names = "--model", paramLabel = "MODEL", required = true, description = "A model folder.")
    private Path folder;

    @Option(names = "--out", paramLabel = "FILE", description = "Where to write (default: standard output).")
    private @Nullable String output;

    @Option(
            names = "--format",
            paramLabel = "NAME",
            description = "lines, text (lines cut into sentences), html, po, xliff or docx "
                    + "(default: by the file's ending, or else lines).")
    private @Nullable String format;

    @Option(
            names = "--n-best",
            paramLabel = "N",
            converter = Positive.class,
            description = "Print up to N translations of each line, as: line from 0 ||| text ||| features ||| score.")
    private @Nullable Integer nBest;

    @Option(
            names = "--glossary",
            paramLabel = "FILE",
            description = "Use the translations in a TSV, CSV or TBX file wherever they match. May repeat.")
    private List<Path> glossaries = new ArrayList<>();

    @Option(names = "--explain", description = "Show which words gave which, the scores, and what came second.")
    private boolean explain;

    @Option(names = "--json", description = "Print a line of JSON for each line.")
    private boolean json;

    @Mixin
    private PluginOptions plugins;

    private @Nullable Path file;
    private long lines;
    private @Nullable Throwable firstFailure;

    /** What became of a line. One that failed is its own translation. */
    private record Result(
            List<Translation> translations, @Nullable Throwable failure) {}

    @Override
    protected void run() throws IOException {
        file = input == null ? null : Path.of(input);
        Path destination = output == null ? null : Path.of(output);
        Optional<DocumentFormat> kind = documentFormat();
        if (kind.isPresent() && (nBest != null || explain || json)) {
            throw new BadInputException("--n-best, --explain and --json are for lines of text; add --format lines");
        }
        if (destination != null
                && file != null
                && Files.exists(file)
                && Files.exists(destination)
                && Files.isSameFile(file, destination)) {
            throw new BadInputException("--out is the file to translate, which would be lost; name another");
        }
        ModelFolder stored = ModelFolder.at(folder);
        Catalog catalog = plugins.catalog();
        ModelSettings settings =
                stored.readSettings(catalog, plugins.without(Connection::takes).assignments());
        List<String> running =
                plugins.assignments().stream().filter(Connection::takes).toList();
        try (Connection connection =
                new Connection(Assignment.applyAll(running, Node.Mapping.empty("--set")), catalog, job())) {
            if (isForCluster(connection, kind.isPresent())) {
                List<InputFile> files =
                        glossaries.stream().<InputFile>map(this::textFile).toList();
                translateOn(connection, new ShardedTranslation(stored.path(), settings, files));
                return;
            }
        }
        Model model = new Model(stored, settings)
                .withGlossaries(glossaries.stream().map(this::textFile).toList());
        model.glossaryWarnings().forEach(job()::warn);
        out.sendTo(destination, () -> {
            if (kind.isPresent()) {
                translateDocument(new Documents(model, settings.languages().pair()), kind.get());
            } else {
                translateLines(model);
            }
        });
        if (firstFailure != null) {
            throw new IllegalStateException("some lines are not translated", firstFailure);
        }
    }

    private boolean isForCluster(Connection connection, boolean document) throws IOException {
        if (!connection.isLocal()
                && (input == null || input.equals("-") || document || nBest != null || explain || json)) {
            throw new BadInputException(
                    "a cluster translates a named file of lines, without --n-best, --explain or --json;"
                            + " for anything else, leave out the runner");
        }
        for (String name : Arrays.asList(input, output)) {
            if (name != null && Connection.isAddress(name)) {
                connection.reaching(name);
            }
        }
        return connection.cluster().isPresent();
    }

    private void translateOn(Connection connection, ShardedTranslation translation) throws IOException {
        long[] failed = {0};
        String source = Objects.requireNonNull(input);
        connection.write(
                output,
                source,
                path -> out.sendTo(
                        path,
                        () -> failed[0] = translation.translate(connection, source, encoding(), out::line, job())));
        if (failed[0] > 0) {
            throw new IllegalStateException("some lines are not translated");
        }
    }

    /** Empty for lines of text, each of which is translated as it arrives. */
    private Optional<DocumentFormat> documentFormat() {
        if (format != null) {
            return format.equals("lines") ? Optional.empty() : Optional.of(DocumentFormat.named(format));
        }
        return Optional.ofNullable(file)
                .flatMap(path -> DocumentFormat.of(textFile(path).name()))
                .filter(kind -> kind != DocumentFormat.TEXT);
    }

    private void translateDocument(Documents documents, DocumentFormat kind) throws IOException {
        Document document = file == null || file.toString().equals("-")
                ? documents.read("standard input", System.in.readNBytes(Documents.MAX_BYTES + 1), kind, encoding())
                : documents.read(textFile(file), kind);
        document.warnings().forEach(job()::warn);
        out.bytes(documents.translate(document, job()));
    }

    private void translateLines(Model model) throws IOException {
        try (Stream<String> input = open(file).lenient(job()).lines()) {
            Parallel.stream(input.iterator(), job().threads(), line -> translate(model, line), this::print);
        }
    }

    private Result translate(Model model, String line) {
        try {
            return new Result(model.translate(line, nBest != null ? nBest : explain ? 2 : 1, explain), null);
        } catch (RuntimeException | StackOverflowError | LinkageError | AssertionError e) {
            return new Result(List.of(new Translation(line, 0, Map.of(), List.of(), List.of(), List.of())), e);
        }
    }

    private void print(Result result) {
        List<Translation> translations = result.translations();
        if (result.failure() != null) {
            job().warn("line " + (lines + 1) + " is copied, not translated: " + result.failure());
            firstFailure = Objects.requireNonNullElse(firstFailure, result.failure());
        }
        if (json) {
            Map<String, Object> object = TranslationFormats.json(translations, nBest != null, explain);
            if (result.failure() != null) {
                object.put("error", result.failure().toString());
            }
            out.json(object);
        } else if (nBest == null) {
            out.line(translations.get(0).text());
            if (explain) {
                out.line(TranslationFormats.explanation(translations.get(0))
                        + TranslationFormats.runnerUp(translations));
            }
        } else {
            for (Translation translation : translations) {
                out.line(TranslationFormats.nBestLine(lines, translation));
                if (explain) {
                    out.line(TranslationFormats.explanation(translation));
                }
            }
        }
        lines++;
        out.flush();
    }
}
