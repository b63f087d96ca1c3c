package bravo.mt.cli.corpus;

import bravo.mt.cli.shell.Written;
import bravo.mt.corpus.Cleaning;
import bravo.mt.corpus.InMemoryPairSelector;
import bravo.mt.corpus.RawBitext;
import bravo.mt.corpus.RawBitexts;
import bravo.mt.corpus.format.Corpora;
import bravo.mt.corpus.format.StoredCorpus;
import bravo.mt.translator.model.WrittenFiles;
import java.io.IOException;
import java.nio.file.Files;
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
public final class CorpusSplitCommand extends CorpusReadingCommand {
    private static final List<String> SETS = List.of("train", "dev", "test");
    private static final String DROPPED = "dropped.tsv";

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The folder for the three sets.")
    @Written(Written.Kind.FOLDER)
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
        List<Path> files = new ArrayList<>();
        for (String set : SETS) {
            files.addAll(corpora.filesFor(corpus.languages(), folder.resolve(nameOf(set))));
        }
        requireNotInputs(files);
        InMemoryPairSelector selection = new InMemoryPairSelector(RawBitexts.of(corpus), job().threads());
        selection.clean(clean ? Cleaning.STANDARD : Cleaning.NONE, RawBitext.empty());
        List<RawBitext> sets = new ArrayList<>(selection.holdOut(List.of(dev, test), seed));
        sets.add(0, selection.train());
        Optional<String> summary = selection.summary();
        Path dropped = folder.resolve(DROPPED);
        WrittenFiles written = new WrittenFiles(folder);
        if (summary.isPresent() || written.isUnchanged(DROPPED)) {
            requireNotInputs(List.of(dropped));
            files.add(dropped);
        }
        List<String> names =
                files.stream().map(file -> String.valueOf(file.getFileName())).toList();
        written.replace(names, scratch -> {
            for (int set = 0; set < SETS.size(); set++) {
                corpora.write(
                        RawBitexts.pairs(sets.get(set)), corpus.languages(), scratch.resolve(nameOf(SETS.get(set))));
            }
            if (summary.isPresent()) {
                selection.writeDropped(scratch.resolve(DROPPED));
            }
            requireNothingLost(names, scratch);
        });
        for (int set = 0; set < SETS.size(); set++) {
            Path path = folder.resolve(nameOf(SETS.get(set)));
            out.line(String.format(
                    Locale.ROOT, "%s: %,d pairs", path, sets.get(set).size()));
        }
        summary.ifPresent(text -> job().note(text + "; see " + dropped));
    }

    /** A file that Bravo has no record of writing may be replaced only by one with the same bytes. */
    private void requireNothingLost(List<String> names, Path fresh) throws IOException {
        for (String name : names) {
            Path old = folder.resolve(name);
            if (Files.exists(old)
                    && !new WrittenFiles(folder).isUnchanged(name)
                    && (!Files.isRegularFile(old) || Files.mismatch(old, fresh.resolve(name)) >= 0)) {
                throw WrittenFiles.refusal(old);
            }
        }
    }

    private String nameOf(String set) {
        return ending == null ? set : set + "." + ending;
    }
}
