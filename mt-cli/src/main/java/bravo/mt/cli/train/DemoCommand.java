package bravo.mt.cli.train;

import static java.util.Objects.requireNonNull;

import bravo.mt.cli.shell.BaseCommand;
import bravo.mt.cli.shell.PluginOptions;
import bravo.mt.cli.shell.Written;
import bravo.mt.pipeline.run.ExperimentFile;
import bravo.mt.pipeline.run.ExperimentRunner;
import bravo.mt.report.ResultTables;
import bravo.mt.report.RunResult;
import bravo.mt.support.AtomicFiles;
import bravo.mt.support.TemporaryPath;
import bravo.mt.translator.model.WrittenFiles;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code bravo demo}. */
@Command(
        name = "demo",
        description = "Trains, translates and evaluates on the bundled sample, offline.",
        footer = "bravo demo --out runs/demo")
public final class DemoCommand extends BaseCommand {
    private static final String EXPERIMENT = "demo.yaml";
    private static final List<String> SAMPLE =
            List.of(EXPERIMENT, "train.fr", "train.en", "dev.fr", "dev.en", "test.fr", "test.en");
    private static final int SHOWN = 8;

    @Option(names = "--out", paramLabel = "DIR", description = "The run folder (default: a new temporary folder).")
    @Written(Written.Kind.FOLDER)
    private @Nullable Path folder;

    @Mixin
    private PluginOptions plugins;

    @Override
    protected void run() throws IOException {
        if (folder != null) {
            runInto(folder);
            return;
        }
        try (TemporaryPath scratch = TemporaryPath.folder("bravo-demo-")) {
            runInto(scratch.path());
            scratch.keep();
        }
    }

    private void runInto(Path into) throws IOException {
        Path experiment = unpackSample(into.resolve("sample"));
        RunResult run;
        try (ExperimentFile file =
                new ExperimentFile(experiment, null, plugins.assignments(), plugins.catalog(), job())) {
            run = ExperimentRunner.of(file, into.toString(), job()).get(0);
        }
        out.line("\nTrained on a small model-written French-English sample. The first sentences of its test set:\n");
        run.outcomes().stream().limit(SHOWN).forEach(outcome -> {
            out.line("  French:     " + outcome.source());
            out.line("  Bravo:      " + outcome.output());
            out.line("  reference:  " + outcome.reference() + "\n");
        });
        out.tables(ResultTables.scores(run.scores()));
        out.line(nextSteps(run.folder(), experiment));
    }

    private static Path unpackSample(Path folder) throws IOException {
        for (String name : SAMPLE) {
            try (InputStream in =
                    requireNonNull(DemoCommand.class.getResourceAsStream("/bravo/mt/cli/sample/" + name))) {
                byte[] bytes = in.readAllBytes();
                Path file = folder.resolve(name);
                if (!Files.exists(file)) {
                    AtomicFiles.writeFile(file, temporary -> Files.write(temporary, bytes));
                } else if (!Files.isRegularFile(file) || !Arrays.equals(bytes, Files.readAllBytes(file))) {
                    throw WrittenFiles.refusal(file);
                }
            }
        }
        return folder.resolve(EXPERIMENT);
    }

    private static String nextSteps(Path run, Path experiment) {
        String bravo = quote(System.getProperty("bravo.command", "bravo"));
        String model = quote(run.resolve("model").toString());
        return String.join(
                "\n",
                "\nThe report is " + run.resolve("report.html") + ". Try next:",
                "  echo Je ne vois pas le chien. | " + bravo + " translate --model " + model + " --explain",
                "  " + bravo + " lexicon --model " + model + " not",
                "  " + bravo + " run " + quote(experiment.toString()) + " --set language-model.order=2",
                "  " + bravo + " plugins");
    }

    /** A word as a shell must be given it. */
    private static String quote(String word) {
        if (File.separatorChar == '\\') {
            return word.matches("[\\w.:\\\\-]+") ? word : '"' + word + '"';
        }
        return word.matches("[\\w./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
