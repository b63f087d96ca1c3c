package bravo.mt.cli.corpus;

import bravo.mt.cli.shell.Written;
import bravo.mt.corpus.format.Corpora;
import bravo.mt.corpus.format.StoredCorpus;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code bravo corpus convert}. */
@Command(
        name = "convert",
        description = "Writes a corpus in another format.",
        footer = "bravo corpus convert memory.tmx --from fr --to en --out memory.csv")
public final class CorpusConvertCommand extends CorpusReadingCommand {
    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Ends in .tsv, .csv, .tmx or .xlf, or in none for two files (default: TSV, printed).")
    @Written(Written.Kind.CORPUS)
    private @Nullable Path destination;

    @Override
    protected void run() throws IOException {
        Corpora corpora = corpora();
        StoredCorpus corpus = corpus(corpora);
        if (destination == null) {
            corpora.write(corpus, corpus.languages(), out.writer());
        } else {
            writeCorpus(corpora, corpus, corpus.languages(), destination).forEach(file -> job().note("wrote " + file));
        }
    }
}
