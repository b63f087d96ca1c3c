package bravo.mt.cli.corpus;

import bravo.mt.pipeline.corpus.Bitext;
import bravo.mt.pipeline.corpus.Bitexts;
import bravo.mt.pipeline.corpus.Cleaning;
import bravo.mt.pipeline.corpus.Selection;
import bravo.mt.pipeline.format.Corpora;
import bravo.mt.pipeline.format.StoredCorpus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code bravo corpus split}. */
@Command(
        name = "split",
        description = "Splits a corpus into train, dev and test sets that share no sentence.",
        footer = "bravo corpus split memory.tmx --from fr --to en --dev-pairs 100 --test-pairs 100 --out sets")
public final class CorpusSplitCommand extends CorpusAction {
    private static final List<String> SETS = List.of("train", "dev", "test");

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The folder for the three sets.")
    private Path folder;

    @Option(names = "--dev-pairs", paramLabel = "N", description = "The pairs in dev (default: 1000).")
    private int dev = 1000;

    @Option(names = "--test-pairs", paramLabel = "N", description = "The pairs in test (default: 1000).")
    private int test = 1000;

    @Option(names = "--seed", paramLabel = "N", description = "Decides which pairs are drawn (default: 1).")
    private long seed = 1;

    @Option(names = "--ending", paramLabel = "ENDING", description = "tsv, csv, tmx or xlf (default: two files a set).")
    private @Nullable String ending;

    @Option(names = "--clean", description = "Drop duplicates, and untranslated, overlong and lopsided pairs.")
    private boolean clean;

    @Override
    protected void run() throws IOException {
        refuse(dev < 0 || test < 0, "--dev-pairs and --test-pairs cannot be negative; give 0 or more");
        Corpora corpora = corpora();
        StoredCorpus corpus = corpus(corpora);
        for (String set : SETS) {
            requireOtherThan(corpus, pathOf(set));
        }
        Selection selection = new Selection(Bitexts.of(corpus), job().threads());
        selection.clean(clean ? Cleaning.STANDARD : Cleaning.NONE, Bitext.empty());
        List<Bitext> sets = new ArrayList<>(selection.holdOut(List.of(dev, test), seed));
        sets.add(0, selection.train());
        for (int set = 0; set < SETS.size(); set++) {
            corpora.write(Bitexts.pairs(sets.get(set)), corpus.languages(), pathOf(SETS.get(set)));
            out.line(String.format(
                    Locale.ROOT,
                    "%s: %,d pairs",
                    pathOf(SETS.get(set)),
                    sets.get(set).size()));
        }
        Path dropped = folder.resolve("dropped.tsv");
        Optional<String> summary = selection.summary();
        if (summary.isPresent()) {
            requireOtherThan(corpus, dropped);
            selection.writeDropped(dropped);
            job().note(summary.get() + "; see " + dropped);
        }
    }

    private Path pathOf(String set) {
        return folder.resolve(ending == null ? set : set + "." + ending);
    }
}
