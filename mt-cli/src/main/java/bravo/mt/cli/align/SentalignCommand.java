package bravo.mt.cli.align;

import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.api.corpus.Pairs;
import bravo.mt.api.corpus.TextPair;
import bravo.mt.cli.shell.LanguageOptions;
import bravo.mt.cli.shell.PluginOptions;
import bravo.mt.cli.shell.TextCommand;
import bravo.mt.cli.shell.Written;
import bravo.mt.config.settings.TreeWriter;
import bravo.mt.corpus.format.Corpora;
import bravo.mt.corpus.sentalign.Bead;
import bravo.mt.corpus.sentalign.DocumentAligner;
import bravo.mt.corpus.sentalign.GoldBeads;
import bravo.mt.io.TextFile;
import bravo.mt.text.token.SentenceSplitter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code bravo sentalign}. */
@Command(
        name = "sentalign",
        description = "Aligns the sentences of a document and its translation: a bead a line, from 0, as [4]:[5, 6].",
        footer = "bravo sentalign --source test.fr --target test.en --probabilities")
public final class SentalignCommand extends TextCommand {
    @Option(names = "--source", paramLabel = "FILE", required = true, description = "A document, a sentence a line.")
    private Path source;

    @Option(names = "--target", paramLabel = "FILE", required = true, description = "Its translation.")
    private Path target;

    @Option(names = "--running-text", description = "Each line is a paragraph; split it into sentences first.")
    private boolean runningText;

    @Mixin
    private LanguageOptions codes;

    @Option(names = "--length-only", description = "Judge beads by their lengths, without a lexicon.")
    private boolean lengthOnly;

    @Option(names = "--probabilities", description = "Follow each bead with a tab and its probability.")
    private boolean probabilities;

    @Option(names = "--min-probability", paramLabel = "P", description = "Leave out beads less probable than P.")
    private double minProbability;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Write the pairs instead of beads, in the corpus format that FILE's ending names.")
    @Written(Written.Kind.CORPUS)
    private @Nullable Path destination;

    @Option(
            names = "--gold",
            paramLabel = "FILE",
            description = "Print strict precision, recall and F1 instead of beads. FILE has the right beads.")
    private @Nullable Path gold;

    @Option(names = "--json", description = "Print the scores of --gold as JSON.")
    private boolean json;

    @Mixin
    private PluginOptions plugins;

    @Override
    protected void run() throws IOException {
        checkFlags();
        LanguagePair languages = codes.pair();
        List<String> sources = sentences(source, languages.source());
        List<String> targets = sentences(target, languages.target());
        if (!sources.isEmpty() && sources.equals(targets)) {
            job().warn(source + " and " + target + " have the same text; is one the wrong file?");
        }
        GoldBeads right = gold == null ? null : GoldBeads.read(new TextFile(gold), sources.size(), targets.size());
        List<Bead> all = lengthOnly
                ? DocumentAligner.alignByLength(sources, targets, job())
                : DocumentAligner.align(sources, targets, job());
        List<Bead> beads =
                all.stream().filter(bead -> bead.confidence() >= minProbability).toList();
        if (destination != null) {
            write(DocumentAligner.pairs(sources, targets, all, minProbability), all.size(), languages, destination);
        }
        if (right != null) {
            GoldBeads.Score score = right.score(beads);
            out.line(json ? TreeWriter.json(score) : score.toText());
        } else if (destination == null) {
            beads.forEach(this::print);
        }
    }

    private void checkFlags() {
        refuse(!(minProbability >= 0 && minProbability <= 1), "--min-probability must be from 0 to 1, such as 0.9");
        refuse(json && gold == null, "--json prints the scores of --gold; give that too");
        refuse(
                probabilities && (gold != null || destination != null),
                "--gold and --out print no beads; drop --probabilities, or use --min-probability");
    }

    private List<String> sentences(Path file, String language) throws IOException {
        List<String> lines = textFile(file).readAll();
        return runningText ? SentenceSplitter.split(String.join("\n", lines), language) : lines;
    }

    private void print(Bead bead) {
        out.line(
                probabilities
                        ? String.format(Locale.ROOT, "%s\t%.3f", bead.toText(), bead.confidence())
                        : bead.toText());
    }

    private void write(List<DocumentAligner.Pair> pairs, int beads, LanguagePair languages, Path path)
            throws IOException {
        List<TextPair> texts = pairs.stream()
                .map(pair -> new TextPair(pair.source(), pair.target()))
                .toList();
        Corpora corpora = new Corpora(plugins.catalog(), plugins.assignments(), null, job());
        List<Path> files = writeCorpus(corpora, Pairs.of(texts), languages, path);
        job().note("wrote " + pairs.size() + " pairs to "
                + files.stream().map(Path::toString).collect(Collectors.joining(" and ")) + "; left out "
                + (beads - pairs.size()) + " beads that are one-sided or unsure");
    }
}
