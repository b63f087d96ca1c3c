package bravo.mt.cli.command;

import bravo.mt.api.BadInputException;
import bravo.mt.api.corpus.TextPair;
import bravo.mt.api.eval.Metric;
import bravo.mt.api.eval.Segment;
import bravo.mt.cli.shell.PluginOptions;
import bravo.mt.cli.shell.Positive;
import bravo.mt.cli.shell.TextAction;
import bravo.mt.pipeline.format.Corpora;
import bravo.mt.pipeline.model.ModelFolder;
import bravo.mt.pipeline.model.ModelSettings;
import bravo.mt.pipeline.picture.LearningCurve;
import bravo.mt.pipeline.plugin.Catalog;
import bravo.mt.pipeline.run.Simulation;
import bravo.mt.support.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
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
        footer = "%nExample:%n  bravo memory simulate --model my-model --source a.fr --target a.en --plot curve.svg")
public final class MemorySimulateCommand extends TextAction {
    @Option(names = "--model", paramLabel = "MODEL", required = true, description = "A model folder.")
    private Path folder;

    @Option(names = "--source", paramLabel = "FILE", required = true, description = "The text, a sentence a line.")
    private Path source;

    @Option(names = "--target", paramLabel = "FILE", required = true, description = "Its corrected translation.")
    private Path target;

    @Option(
            names = "--stretches",
            paramLabel = "N",
            converter = Positive.class,
            description = "Score the text in N even stretches (default: 6).")
    private int stretches = 6;

    @Option(names = "--plot", paramLabel = "FILE", description = "Draw the curve as SVG.")
    private @Nullable Path plot;

    @Option(names = "--out", paramLabel = "FILE", description = "Write the translations that were made with learning.")
    private @Nullable Path output;

    @Option(names = "--json", description = "Print the scores as JSON.")
    private boolean json;

    @Mixin
    private PluginOptions plugins;

    @Override
    protected void run() throws IOException {
        requireApart(plot);
        requireApart(output);
        Catalog catalog = plugins.catalog();
        ModelFolder stored = ModelFolder.at(folder);
        ModelSettings settings = stored.readSettings(catalog, plugins.assignments());
        List<TextPair> pairs = new Corpora(catalog, List.of(), encoding(), job())
                .read(source, target, settings.languages().pair())
                .toList();
        Simulation simulation = Simulation.of(stored, settings, pairs, job());
        LearningCurve curve = simulation.curve(catalog.get(Metric.class, "bleu"), stretches);
        if (json) {
            out.json(curve.toJson());
        } else {
            out.tables(List.of(curve.toTable()));
        }
        if (plot != null) {
            AtomicFiles.writeString(plot, curve.toSvg());
        }
        if (output != null) {
            AtomicFiles.writeString(
                    output,
                    simulation.learning().stream()
                            .map(Segment::hypothesis)
                            .collect(Collectors.joining("\n", "", "\n")));
        }
    }

    private void requireApart(@Nullable Path written) throws IOException {
        for (Path read : List.of(source, target)) {
            if (written != null && Files.exists(written) && Files.exists(read) && Files.isSameFile(written, read)) {
                throw new BadInputException(written + " is an input, and would be lost; name another file to write");
            }
        }
    }
}
