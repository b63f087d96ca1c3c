package bravo.mt.cli.corpus;

import bravo.mt.cli.shell.Written;
import bravo.mt.corpus.format.StoredCorpus;
import bravo.mt.translator.glossary.ExtractedGlossary;
import bravo.mt.translator.glossary.GlossaryFormat;
import bravo.mt.translator.glossary.GlossarySettings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code bravo glossary}. */
@Command(
        name = "glossary",
        description = "Draws a glossary from a corpus: source, target, probability, count and an example pair.",
        footer = "bravo glossary --source train.fr --target train.en --out terms.tbx")
public final class GlossaryCommand extends CorpusReadingCommand {
    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "One of those that 'bravo plugins' lists (default: aligned).")
    private @Nullable String method;

    @Option(names = "--lowercase", description = "Put both sides in lower case.")
    private boolean lowercase;

    @Option(names = "--tokenized", description = "Take the words as they stand between spaces.")
    private boolean tokenized;

    @Option(
            names = "--no-function-words",
            description = "Leave out entries that are only articles, pronouns and the like.")
    private boolean noFunctionWords;

    @Option(names = "--out", paramLabel = "FILE", description = "Ends in .tsv, .csv or .tbx (default: TSV, printed).")
    @Written
    private @Nullable Path destination;

    @Override
    protected void run() throws IOException {
        GlossaryFormat written = destination == null ? GlossaryFormat.TSV : GlossaryFormat.of(destination);

        GlossarySettings settings = settings(GlossarySettings.defaults(catalog()), flags());
        StoredCorpus corpus = corpus(corporaBesideSettings());
        ExtractedGlossary glossary = ExtractedGlossary.extract(corpus, corpus.languages(), settings, job());
        if (destination == null) {
            written.write(glossary, out.writer());
        } else {
            written.write(glossary, destination);
            job().note("wrote " + destination);
        }
    }

    private List<String> flags() {
        return Stream.of(
                        method == null ? "" : "method=" + method,
                        lowercase ? "lowercase=true" : "",
                        tokenized ? "tokenizer=whitespace" : "",
                        noFunctionWords ? "function-words=false" : "")
                .filter(flag -> !flag.isEmpty())
                .toList();
    }
}
