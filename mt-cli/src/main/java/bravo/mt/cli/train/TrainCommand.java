package bravo.mt.cli.train;

import bravo.mt.cli.shell.PluginOptions;
import bravo.mt.cli.shell.SideOptions;
import bravo.mt.cli.shell.TextCommand;
import bravo.mt.cli.shell.Written;
import bravo.mt.cluster.ClusterConnection;
import bravo.mt.config.plugin.SettingKey;
import bravo.mt.config.settings.YamlNode;
import bravo.mt.pipeline.run.ExperimentFile;
import bravo.mt.pipeline.run.StandaloneModel;
import bravo.mt.report.ResultTables;
import bravo.mt.report.RunResult;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code bravo train}. */
@Command(
        name = "train",
        description = "Trains and tunes a translator. If it is stopped, the same command goes on from there.",
        footer = {
            "bravo train --source train.fr --target train.en --from fr --to en --out fr-en",
            "bravo train --corpus memory.tmx --from fr --to en --quality fast --out fr-en"
        })
public final class TrainCommand extends TextCommand {
    private static final int SHOWN = 5;

    private enum Quality {
        FAST,
        NORMAL,
        BEST;

        @Override
        public String toString() {
            return SettingKey.spell(name());
        }
    }

    @Mixin
    private SideOptions sides;

    @Option(
            names = "--corpus",
            paramLabel = "PATH",
            description = "A corpus in any format, a folder of them, or the path that two files share. May repeat.")
    private List<String> corpora = new ArrayList<>();

    @Option(names = "--dev", paramLabel = "PATH", description = "A corpus to tune on (default: held out).")
    private @Nullable String dev;

    @Option(names = "--test", paramLabel = "PATH", description = "A corpus to score on (default: held out).")
    private @Nullable String test;

    @Option(names = "--from", paramLabel = "CODE", required = true, description = "The source language, such as fr.")
    private String from;

    @Option(names = "--to", paramLabel = "CODE", required = true, description = "The target language.")
    private String to;

    @Option(names = "--out", paramLabel = "MODEL", required = true, description = "The model's folder.")
    @Written(Written.Kind.FOLDER)
    private String folder;

    @Option(names = "--quality", paramLabel = "NAME", description = "The recipe: fast, normal (default) or best.")
    private Quality quality = Quality.NORMAL;

    @Option(names = "--json", description = "Print only the scores, as JSON.")
    private boolean json;

    @Mixin
    private PluginOptions plugins;

    @Override
    protected void run() throws IOException {
        YamlNode.Mapping languages = YamlNode.Mapping.empty("--from and --to")
                .with("source", new YamlNode.Scalar("--from", from))
                .with("target", new YamlNode.Scalar("--to", to));
        YamlNode.Mapping experiment = YamlNode.Mapping.empty("bravo train")
                .with("recipe", new YamlNode.Scalar("--quality", quality.toString()))
                .with("languages", languages)
                .with("corpus", corpus());
        RunResult run;
        try (ExperimentFile file = new ExperimentFile(experiment, plugins.assignments(), plugins.catalog(), job())) {
            run = StandaloneModel.train(file, folder, job());
        }
        job().note("The model is in " + folder + "; use it with 'bravo translate --model'.");
        if (json) {
            out.json(run.toTree());
        } else if (run.outcomes().isEmpty()) {
            out.line("No pairs were held out to score the model on; name some with --test.");
        } else {
            run.outcomes().stream().limit(SHOWN).forEach(outcome -> {
                out.line("source:     " + outcome.source());
                out.line("output:     " + outcome.output());
                out.line("reference:  " + outcome.reference() + "\n");
            });
            out.line(String.format(
                    Locale.ROOT,
                    "Scores on %,d test sentences:\n",
                    run.outcomes().size()));
            out.tables(ResultTables.scores(run.scores()));
        }
    }

    private YamlNode.Mapping corpus() {
        YamlNode.Mapping corpus = YamlNode.Mapping.empty("bravo train").with("train", trainingText());
        corpus = dev == null ? corpus : corpus.with("dev", path("--dev", dev));
        corpus = test == null ? corpus : corpus.with("test", path("--test", test));
        Charset encoding = encoding();
        return encoding == null ? corpus : corpus.with("encoding", new YamlNode.Scalar("--encoding", encoding.name()));
    }

    private YamlNode trainingText() {
        refuse(
                sides.areGiven() != corpora.isEmpty(),
                "name the corpus either with --corpus, or with both --source and --target");
        if (corpora.isEmpty()) {
            return YamlNode.Mapping.empty("--source and --target")
                    .with("source", path("--source", sides.source()))
                    .with("target", path("--target", sides.target()));
        }

        return new YamlNode.Sequence(
                "--corpus", corpora.stream().map(each -> path("--corpus", each)).toList());
    }

    /** The path is made absolute, so that a file called {@code 100} is not taken for a number of pairs. */
    private static YamlNode path(String flag, String path) {
        return new YamlNode.Scalar(
                flag,
                ClusterConnection.isAddress(path)
                        ? path
                        : Path.of(path).toAbsolutePath().toString());
    }
}
