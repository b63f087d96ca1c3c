package bravo.mt.cli.tokenize;

import bravo.mt.api.BadInputException;
import bravo.mt.api.text.Tokenizer;
import bravo.mt.api.text.TokenizerTrainer;
import bravo.mt.cli.shell.PluginOptions;
import bravo.mt.cli.shell.TextCommand;
import bravo.mt.corpus.TranslationDirection;
import bravo.mt.io.LineReader;
import bravo.mt.translator.model.ModelFolder;
import bravo.mt.translator.model.ModelSettings;
import bravo.mt.translator.model.Tokenizers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code tokenize} and {@code detokenize} share: the choice of a tokenizer, and a line out for each line in. */
abstract class TokenizerCommand extends TextCommand {
    @Parameters(paramLabel = "FILE", arity = "0..1", description = "The text (default: standard input).")
    private @Nullable Path file;

    @Option(names = "--language", paramLabel = "CODE", description = "The text's language, such as fr or pt-BR.")
    private String language = "";

    @Option(
            names = "--model",
            paramLabel = "MODEL",
            description = "Use a translator's tokenizer: that of its source, unless --language names its target.")
    private @Nullable Path model;

    @Mixin
    private PluginOptions plugins;

    /** What {@code --set} can change. */
    public record Settings(TokenizerTrainer tokenizer) {}

    abstract String convert(String line, Tokenizer tokenizer);

    @Override
    protected final void run() throws IOException {
        Tokenizer tokenizer = tokenizer();
        try (LineReader lines = open(file)) {
            while (lines.next()) {
                out.line(convert(lines.line(), tokenizer));
            }
        }
    }

    private Tokenizer tokenizer() throws IOException {
        if (!language.isEmpty() && !language.matches("[A-Za-z]{2,3}([-_][A-Za-z0-9]+)*")) {
            throw new BadInputException("--language is '" + language + "'; give a code, such as fr or pt-BR");
        }

        if (model != null) {
            return ofModel(ModelFolder.at(model));
        }
        Settings defaults = new Settings(plugins.catalog().get(TokenizerTrainer.class, "standard"));
        return plugins.bind(defaults, List.of()).tokenizer().untrained(language);
    }

    private Tokenizer ofModel(ModelFolder folder) throws IOException {
        ModelSettings settings = plugins.settingsOf(folder);
        Tokenizers tokenizers = Tokenizers.load(settings, folder.path());
        TranslationDirection languages = settings.languages();
        if (language.isEmpty() || language.equalsIgnoreCase(languages.source())) {
            return tokenizers.source();
        }
        if (language.equalsIgnoreCase(languages.target())) {
            return tokenizers.target();
        }
        throw new BadInputException("--language is '" + language + "'; give one of the model's, " + languages.source()
                + " or " + languages.target());
    }
}
