package bravo.mt.cli.shell;

import bravo.mt.api.corpus.LanguagePair;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that name the languages of a text and its translation. */
public final class LanguageOptions {
    @Option(names = "--from", paramLabel = "CODE", description = "The source language, such as fr.")
    private @Nullable String from;

    @Option(names = "--to", paramLabel = "CODE", description = "The target language.")
    private @Nullable String to;

    public LanguagePair pair() {
        return LanguagePair.of(from, to);
    }
}
