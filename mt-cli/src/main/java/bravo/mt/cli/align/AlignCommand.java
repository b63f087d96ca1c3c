package bravo.mt.cli.align;

import bravo.mt.api.text.Corpus;
import bravo.mt.cli.shell.PluginOptions;
import bravo.mt.cli.shell.PositiveNumber;
import bravo.mt.cli.shell.SideOptions;
import bravo.mt.cli.shell.TextCommand;
import bravo.mt.cli.shell.Written;
import bravo.mt.config.plugin.PluginCatalog;
import bravo.mt.config.settings.TreeWriter;
import bravo.mt.io.LineReader;
import bravo.mt.io.TokenizedPairs;
import bravo.mt.pipeline.align.AlignSettings;
import bravo.mt.pipeline.align.AlignerFolder;
import bravo.mt.pipeline.align.GoldLinks;
import bravo.mt.pipeline.align.LinkSelection;
import bravo.mt.pipeline.align.LinkWriter;
import bravo.mt.pipeline.align.SelectedLinks;
import bravo.mt.pipeline.align.TrainedAligner;
import bravo.mt.report.picture.AlignmentPicture;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bravo align}. */
@Command(
        name = "align",
        description = "Links the words of tokenized sentence pairs: a line of source-target links, from 0, for each.",
        footer = {
            "bravo align --source train.fr --target train.en --lowercase --save aligner > train.links",
            "echo 'le chat noir ||| the black cat' | bravo align --model aligner --show 1"
        })
public final class AlignCommand extends TextCommand {
    @Parameters(
            paramLabel = "FILE",
            arity = "0..1",
            description = "Lines of 'source ||| target' (default: standard input).")
    private @Nullable Path file;

    @Mixin
    private SideOptions sides;

    @Option(names = "--lowercase", description = "Put both sides in lower case.")
    private boolean lowercase;

    @Option(names = "--aligner", paramLabel = "NAME", description = "One of those that 'bravo plugins' lists.")
    private @Nullable String aligner;

    @Option(
            names = "--links",
            paramLabel = "WHICH",
            description = "One of ${COMPLETION-CANDIDATES} (default: best, or intersection for an aligner of one "
                    + "direction, which is trained twice).")
    private @Nullable LinkSelection links;

    @Option(names = "--probabilities", description = "Give each link's probability, as in 0-1:0.987.")
    private boolean probabilities;

    @Option(names = "--save", paramLabel = "DIR", description = "Store the trained aligner.")
    @Written(Written.Kind.FOLDER)
    private @Nullable Path save;

    @Option(names = "--model", paramLabel = "MODEL", description = "Use a stored aligner, or a translator's.")
    private @Nullable Path model;

    @Option(
            names = "--gold",
            paramLabel = "FILE",
            description = "Print precision, recall and AER instead of links. FILE has the last pairs' right links.")
    private @Nullable Path gold;

    @Option(names = "--gold-from-one", description = "The links of --gold count words from 1, not from 0.")
    private boolean goldFromOne;

    @Option(names = "--json", description = "Print the scores of --gold as JSON.")
    private boolean json;

    @Option(
            names = "--show",
            paramLabel = "LINE",
            converter = PositiveNumber.class,
            description = "Print a grid of one pair, counted from 1, instead of links.")
    private @Nullable Integer show;

    @Option(names = "--svg", paramLabel = "FILE", description = "Write the picture of --show to a file, as SVG.")
    @Written
    private @Nullable Path svg;

    @Mixin
    private PluginOptions plugins;

    @Override
    protected void run() throws IOException {
        checkFlags();
        PluginCatalog catalog = plugins.catalog();
        TrainedAligner stored = model == null
                ? null
                : AlignerFolder.load(model, catalog, plugins.assignments()).with(lowercase, links);
        AlignSettings settings = stored == null ? settings(catalog) : stored.settings();
        AlignerFolder destination = save == null ? null : AlignerFolder.forSaving(save);
        Corpus corpus = read(settings.lowercase());
        GoldLinks goldLinks = gold == null ? GoldLinks.NONE : GoldLinks.read(gold, goldFromOne ? 1 : 0, corpus);
        refuse(show != null && show > corpus.size(), "--show takes a line of the text, which has " + corpus.size());

        TrainedAligner trained = stored == null ? TrainedAligner.train(settings, corpus, save != null, job()) : stored;
        if (destination != null) {
            destination.save(trained);
        }
        print(trained.over(corpus, job()), goldLinks);
    }

    private void checkFlags() {

        refuse(sides.areGiven() && file != null, "give either FILE or --source and --target, not both");
        refuse(model != null && (aligner != null || save != null), "--model is trained; drop --aligner and --save");
        refuse(json && gold == null, "--json prints the scores of --gold; give that too");
        refuse(goldFromOne && gold == null, "--gold-from-one says how to read --gold; give that too");
        refuse(svg != null && show == null, "--svg draws one pair; say which, as in --show 1");
        refuse(svg != null && Files.isDirectory(svg), svg + " is a folder; give --svg the name of a file");
    }

    private AlignSettings settings(PluginCatalog catalog) throws IOException {
        List<String> flags = aligner == null ? List.of() : List.of("aligner=" + aligner);
        return plugins.bind(AlignSettings.defaults(catalog), flags).with(lowercase, links);
    }

    private Corpus read(boolean inLowerCase) throws IOException {
        if (sides.areGiven()) {
            return TokenizedPairs.read(
                    textFile(Path.of(sides.source())), textFile(Path.of(sides.target())), inLowerCase, job());
        }
        try (LineReader lines = open(file)) {
            return TokenizedPairs.read(lines, inLowerCase, job());
        }
    }

    private void print(SelectedLinks aligned, GoldLinks goldLinks) throws IOException {
        if (show != null) {
            AlignmentPicture picture = aligned.picture(show - 1, goldLinks);
            if (svg == null) {
                out.line(picture.toText());
            } else {
                out.sendTo(svg, () -> out.bytes(picture.toSvg().getBytes(StandardCharsets.UTF_8)));
            }
        }
        if (gold != null) {
            GoldLinks.Score score = goldLinks.score(aligned);
            out.line(json ? TreeWriter.json(score) : score.toText());
        } else if (show == null) {
            LinkWriter.write(aligned, probabilities, job(), out::line);
        }
    }
}
