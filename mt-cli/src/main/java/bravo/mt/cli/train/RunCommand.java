package bravo.mt.cli.train;

import bravo.mt.cli.shell.BaseCommand;
import bravo.mt.cli.shell.PluginOptions;
import bravo.mt.cli.shell.Written;
import bravo.mt.pipeline.run.ExperimentFile;
import bravo.mt.pipeline.run.ExperimentRunner;
import bravo.mt.report.Evaluation;
import bravo.mt.report.ResultTables;
import bravo.mt.report.RunResult;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bravo run}. */
@Command(
        name = "run",
        description = "Runs an experiment: trains, translates the test set and scores it.",
        footer = "bravo run runs/demo/sample/demo.yaml --set language-model.order=2 --out runs/demo")
public final class RunCommand extends BaseCommand {
    @Parameters(paramLabel = "EXPERIMENT.yaml", description = "The experiment.")
    private Path file;

    @Option(names = "--data", paramLabel = "DIR", description = "The folder that corpus paths are relative to.")
    private @Nullable String data;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The run folder (default: runs/EXPERIMENT), whose finished steps are reused.")
    @Written(Written.Kind.FOLDER)
    private @Nullable String folder;

    @Option(names = "--json", description = "Print the scores as JSON.")
    private boolean json;

    @Mixin
    private PluginOptions plugins;

    @Override
    protected void run() throws IOException {
        String name = String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.ya?ml$", "");
        String into = folder != null ? folder : Path.of("runs", name).toString();
        try (ExperimentFile experiment =
                new ExperimentFile(file, data, plugins.assignments(), plugins.catalog(), job())) {
            print(ExperimentRunner.of(experiment, into, job()), into);
        }
    }

    private void print(List<RunResult> runs, String into) throws IOException {
        job().note("The run is in " + into + "; see report.html there.");
        if (json) {
            out.json(Evaluation.nested(runs));
        } else if (!runs.get(0).choices().isEmpty()) {
            out.tables(List.of(ResultTables.sweep(runs)));
        } else if (!runs.get(0).scores().isEmpty()) {
            out.tables(Stream.concat(
                            runs.get(0).chart().stream(),
                            ResultTables.scores(runs.get(0).scores()).stream())
                    .toList());
        }
    }
}
