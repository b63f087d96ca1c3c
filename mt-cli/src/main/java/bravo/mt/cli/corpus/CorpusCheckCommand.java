package bravo.mt.cli.corpus;

import bravo.mt.corpus.CorpusCheck;
import bravo.mt.corpus.LineShift;
import bravo.mt.corpus.PairFault;
import bravo.mt.corpus.RawBitext;
import bravo.mt.corpus.RawBitexts;
import bravo.mt.corpus.TranslationDirection;
import bravo.mt.corpus.format.Corpora;
import bravo.mt.corpus.format.StoredCorpus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code bravo corpus check}. */
@Command(
        name = "check",
        description = "Reports a corpus's size and faults, and where its sides slip out of step.",
        footer = "bravo corpus check --source train.fr --target train.en --from fr --to en")
public final class CorpusCheckCommand extends CorpusReadingCommand {
    @Option(names = "--test", paramLabel = "PATH", description = "A test set whose sentences should not be in it.")
    private @Nullable Path test;

    @Option(names = "--json", description = "Print the report as JSON.")
    private boolean json;

    @Override
    protected void run() throws IOException {
        Corpora corpora = corpora();
        StoredCorpus corpus = corpus(corpora);
        RawBitext tested = test == null ? null : RawBitexts.of(corpora.read(test, corpus.languages()));
        RawBitext text = isTwoFiles() ? RawBitexts.uneven(corpus.files(), job().threads()) : RawBitexts.of(corpus);
        TranslationDirection languages = new TranslationDirection(
                corpus.languages().source(), corpus.languages().target());
        CorpusCheck check = CorpusCheck.of(text, tested, languages, job().threads());
        if (json) {
            out.json(check);
        } else {
            print(check);
        }
        out.flush();
        check.warnings().forEach(job()::warn);
    }

    private void print(CorpusCheck check) {
        out.line(String.format(Locale.ROOT, "%,d pairs", check.pairs()));
        print("source", check.source());
        print("target", check.target());
        for (PairFault fault : PairFault.values()) {
            print(fault.description(), check.faults().get(fault.key()));
        }
        print("test pairs with a sentence that is in the corpus", check.testInTraining());
        if (check.slips().isEmpty()) {
            out.line("no slip between the sides was found");
        }
        for (LineShift slip : check.slips()) {
            out.line(
                    slip.offset() == 0
                            ? "back in step at line " + slip.sourceLine()
                            : "out of step from source line " + slip.sourceLine() + ", which goes with target line "
                                    + slip.targetLine());
        }
    }

    private void print(String side, CorpusCheck.Size size) {
        out.line(String.format(
                Locale.ROOT,
                "%s: %,d lines, %,d words, at most %,d in a line",
                side,
                size.lines(),
                size.words(),
                size.longest()));
    }

    private void print(String what, CorpusCheck.@Nullable Finding finding) {
        if (finding != null) {
            String first = finding.first().stream().map(String::valueOf).collect(Collectors.joining(", "));
            String more = finding.count() > finding.first().size() ? ", ..." : "";
            out.line(String.format(
                    Locale.ROOT, "%,9d %s%s", finding.count(), what, first.isEmpty() ? "" : ": " + first + more));
        }
    }
}
