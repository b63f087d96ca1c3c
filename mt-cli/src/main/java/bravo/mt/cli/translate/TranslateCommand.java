package bravo.mt.cli.translate;

import bravo.mt.api.BadInputException;
import bravo.mt.api.InputFile;
import bravo.mt.api.document.DocumentFormat;
import bravo.mt.cli.shell.ModelOption;
import bravo.mt.cli.shell.PluginOptions;
import bravo.mt.cli.shell.TextCommand;
import bravo.mt.cli.shell.Written;
import bravo.mt.cluster.ClusterConnection;
import bravo.mt.cluster.ShardedTranslation;
import bravo.mt.config.plugin.PluginCatalog;
import bravo.mt.config.settings.SettingOverride;
import bravo.mt.config.settings.YamlNode;
import bravo.mt.translator.check.TranslationChecks;
import bravo.mt.translator.document.Document;
import bravo.mt.translator.document.DocumentFormats;
import bravo.mt.translator.document.DocumentTranslator;
import bravo.mt.translator.model.Model;
import bravo.mt.translator.model.ModelFolder;
import bravo.mt.translator.model.ModelSettings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bravo translate}. */
@Command(
        name = "translate",
        description =
                "Translates text, a line for a line, or a document, subtitle or message file into the same format.",
        footer = {
            "echo 'Je ne vois pas le chien.' | bravo translate --model fr-en --explain",
            "bravo translate --model fr-en lettre.docx --out letter.docx"
        })
public final class TranslateCommand extends TextCommand {
    /** The formats whose files are read as lines if an option asks for what only lines have. */
    private static final Set<String> ALSO_LINES = Set.of("json", "markdown", "properties", "srt", "vtt");

    @Parameters(paramLabel = "FILE", arity = "0..1", description = "The text or document (default: standard input).")
    private @Nullable String input;

    @Mixin
    private ModelOption translator;

    @Option(names = "--out", paramLabel = "FILE", description = "Where to write (default: standard output).")
    @Written
    private @Nullable String output;

    @Option(
            names = "--format",
            paramLabel = "NAME",
            description = "lines, text (lines cut into sentences), html, markdown, docx, srt, vtt, po, xliff, json, "
                    + "properties or a plugin's (default: by the file's ending, or else lines).")
    private @Nullable String format;

    @Option(
            names = "--glossary",
            paramLabel = "FILE",
            description = "Use the translations in a TSV, CSV or TBX file wherever they match. May repeat.")
    private List<Path> glossaries = new ArrayList<>();

    @Option(
            names = "--check",
            description = "Report on standard error the sentences whose numbers, tags, placeholders or glossary terms "
                    + "differ from their source's, or that have an untranslated word.")
    private boolean check;

    @Mixin
    private LineOptions details;

    @Mixin
    private PluginOptions plugins;

    @Override
    protected void run() throws IOException {
        DocumentFormats formats = new DocumentFormats(plugins.catalog());
        Optional<DocumentFormat> kind = documentFormat(formats);
        refuse(
                kind.isPresent() && details.areGiven(),
                "--n-best, --explain and --json are for lines of text; add --format lines");
        ModelFolder stored = translator.folder();
        ModelSettings settings =
                stored.readSettings(plugins.catalog(), plugins.assignments(Predicate.not(ClusterConnection::takes)));
        YamlNode.Mapping running = SettingOverride.applyAll(
                plugins.assignments(ClusterConnection::takes), YamlNode.Mapping.empty("--set"));
        try (ClusterConnection connection = new ClusterConnection(running, plugins.catalog(), job())) {
            if (isForCluster(connection, kind.isPresent())) {
                List<InputFile> files =
                        glossaries.stream().<InputFile>map(this::textFile).toList();
                translateOn(connection, new ShardedTranslation(stored.path(), settings, files));
                return;
            }
        }
        Model model = new Model(stored, settings)
                .withGlossaries(glossaries.stream().map(this::textFile).toList());
        model.memory().store().warnings().forEach(job()::warn);
        model.glossaryWarnings().forEach(job()::warn);
        TranslationChecks checks = check ? TranslationChecks.of(model) : null;
        if (kind.isPresent()) {
            DocumentTranslator documents =
                    new DocumentTranslator(model, settings.languages().pair(), formats);
            out.sendTo(pathOf(output), () -> translateDocument(documents, kind.get(), checks));
        } else {
            LineTranslator lines = new LineTranslator(model, checks, details, out, job());
            out.sendTo(pathOf(output), () -> lines.translateAll(open(pathOf(input))));
            lines.requireAllTranslated();
        }
    }

    private static @Nullable Path pathOf(@Nullable String name) {
        return name == null ? null : Path.of(name);
    }

    private boolean isForCluster(ClusterConnection connection, boolean document) throws IOException {
        boolean plain = !document && !check && !details.areGiven();
        if (!connection.isLocal() && (input == null || input.equals("-") || !plain)) {
            throw new BadInputException(
                    "a cluster translates a named file of lines, without --check, --n-best, --explain or --json;"
                            + " for anything else, leave out the runner");
        }
        for (String name : Arrays.asList(input, output)) {
            if (name != null && ClusterConnection.isAddress(name)) {
                connection.reaching(name);
            }
        }
        return connection.cluster().isPresent();
    }

    private void translateOn(ClusterConnection connection, ShardedTranslation translation) throws IOException {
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
    private Optional<DocumentFormat> documentFormat(DocumentFormats formats) {
        if (format != null) {
            return format.equals("lines") ? Optional.empty() : Optional.of(formats.named(format));
        }
        return Optional.ofNullable(pathOf(input))
                .flatMap(path -> formats.forFile(textFile(path).name()))
                .filter(kind -> !PluginCatalog.nameOf(kind).equals("text"))
                .filter(kind -> !(details.areGiven() && ALSO_LINES.contains(PluginCatalog.nameOf(kind))));
    }

    private void translateDocument(
            DocumentTranslator documents, DocumentFormat kind, @Nullable TranslationChecks checks) throws IOException {
        Document document = input == null || input.equals("-")
                ? documents.read(
                        "standard input",
                        standardInput().readNBytes(DocumentTranslator.MAX_BYTES + 1),
                        kind,
                        encoding())
                : documents.read(textFile(Path.of(input)), kind);
        document.warnings().forEach(job()::warn);
        out.bytes(documents.translate(document, job(), () -> {}, targets -> {
            if (checks != null) {
                CheckReport report = new CheckReport(job());
                report.add(document, targets, checks);
                report.printTotal("sentences");
            }
        }));
    }
}
