package bravo.mt.text.token;

import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.text.Tokenizer;
import bravo.mt.api.text.TokenizerTrainer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;

/** For ordinary text: splits off punctuation, elisions and clitics, and gives each word its usual case. */
@Plugin(name = "standard", description = "Splits ordinary text into words and punctuation, and learns their case")
public record StandardTokenizer(
        @Setting(value = "How many lines to learn case and spacing from", min = 0)
        int sample) implements TokenizerTrainer {
    private static final String FILE = "conventions.bin";

    public StandardTokenizer() {
        this(300_000);
    }

    @Override
    public Tokenizer untrained(String language) {
        return new LanguageTokenizer(LanguageConventions.of(language));
    }

    @Override
    public void train(String language, Stream<String> lines, Path folder) throws IOException {
        ConventionLearner habits = new ConventionLearner(LanguageConventions.of(language));
        lines.limit(sample).forEachOrdered(habits::count);
        habits.conventions().save(folder.resolve(FILE));
    }

    @Override
    public Tokenizer load(String language, Path folder) throws IOException {
        return new LanguageTokenizer(LanguageConventions.load(folder.resolve(FILE)));
    }
}
