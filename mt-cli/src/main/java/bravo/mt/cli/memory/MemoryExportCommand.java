package bravo.mt.cli.memory;

import bravo.mt.api.corpus.Pairs;
import bravo.mt.cli.shell.Written;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code bravo memory export}. */
@Command(
        name = "export",
        description = "Writes the pairs, oldest first.",
        footer = "bravo memory export --model fr-en --added --out corrections.tmx")
public final class MemoryExportCommand extends ModelMemoryCommand {
    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Ends in .tmx, .tsv, .csv or .xlf, or in none for two files (default: TMX, printed).")
    @Written(Written.Kind.CORPUS)
    private @Nullable Path destination;

    @Option(names = "--added", description = "Only the pairs that were added after the training.")
    private boolean added;

    @Override
    void run(Opened model) throws IOException {
        Pairs pairs = model.memory().pairs(added);
        if (destination == null) {

            model.corpora().writeTmx(pairs, model.languages(), out.writer());
        } else {
            writeCorpus(model.corpora(), pairs, model.languages(), destination)
                    .forEach(file -> job().note("wrote " + file));
        }
    }
}
