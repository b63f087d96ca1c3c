package bravo.mt.cli.memory;

import bravo.mt.api.corpus.TextPair;
import bravo.mt.api.eval.Metric;
import bravo.mt.api.eval.Segment;
import bravo.mt.cli.shell.ModelOption;
import bravo.mt.cli.shell.PluginOptions;
import bravo.mt.cli.shell.PositiveNumber;
import bravo.mt.cli.shell.TextCommand;
import bravo.mt.cli.shell.Written;
import bravo.mt.config.plugin.PluginCatalog;
import bravo.mt.corpus.format.Corpora;
import bravo.mt.pipeline.run.PostEditingSimulation;
import bravo.mt.report.picture.LearningCurve;
import bravo.mt.support.AtomicFiles;
import bravo.mt.translator.model.ModelFolder;
import bravo.mt.translator.model.ModelSettings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code bravo memory simulate}. */
@Command(
        name = "simulate",
        description = "Shows what adding each correction after its sentence would gain. The model is not changed.",
        footer = "bravo memory simulate --model fr-en --source test.fr --target test.en --svg curve.svg")
public final class MemorySimulateCommand extends TextCommand {
    @Mixin
    private ModelOption translator;

    @Option(names = "--source", paramLabel = "FILE", required = true, description = "The text, a sentence a line.")
    private Path source;

    @Option(names = "--target", paramLabel = "FILE", required = true, description = "Its corrected translation.")
    private Path target;

    @Option(
            names = "--stretches",
            paramLabel = "N",
            converter = PositiveNumber.class,
            description = "Score the text in N even stretches (default: 6).")
    private int stretches = 6;

    @Option(names = "--svg", paramLabel = "FILE", description = "Draw the curve as SVG.")
    @Written
    private @Nullable Path svg;

    @Option(names = "--out", paramLabel = "FILE", description = "Write the translations that were made with learning.")
    @Written
    private @Nullable Path output;

    @Option(names = "--json", description = "Print the scores as JSON.")
    private boolean json;

    @Mixin
    private PluginOptions plugins;

    @Override
    protected void run() throws IOException {
        PluginCatalog catalog = plugins.catalog();
        ModelFolder stored = translator.folder();
        ModelSettings settings = plugins.settingsOf(stored);
        List<TextPair> pairs = new Corpora(catalog, List.of(), encoding(), job())
                .read(source, target, settings.languages().pair())
                .toList();
        PostEditingSimulation simulation = PostEditingSimulation.of(stored, settings, pairs, job());
        LearningCurve curve = simulation.curve(catalog.get(Metric.class, "bleu"), stretches);
        if (json) {
            out.json(curve.toJson());
        } else {
            out.tables(List.of(curve.toTable()));
        }
        if (svg != null) {
            AtomicFiles.writeString(svg, curve.toSvg());
        }
        if (output != null) {
            AtomicFiles.writeString(
                    output,
                    simulation.learning().stream()
                            .map(Segment::hypothesis)
                            .collect(Collectors.joining("\n", "", "\n")));
        }
    }
}
