package bravo.mt.testkit;

import static bravo.mt.testkit.Checks.require;

import bravo.mt.api.Job;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Tokenizer;
import bravo.mt.api.text.TokenizerTrainer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Checks a {@link TokenizerTrainer} and its {@link Tokenizer}, trained and untrained: no word is empty or holds white
 * space, joining loses no letter, and the stored folder can be moved.
 */
public abstract class TokenizerContract extends TrainerContract<TokenizerTrainer, Tokenizer> {
    private static final String LANGUAGE = "fr";
    private static final List<String> LINES = List.of(
            "Le chien ne voit pas l'arbre, n'est-ce pas ?",
            "  deux\tchats   noirs\r",
            "« Café » (3,50 €) 東京 😀",
            "Voir <b>ici</b>...",
            " \t ",
            "");

    /** For a subclass, which JUnit makes. */
    protected TokenizerContract() {
        super(TokenizerTrainer.class);
    }

    @Override
    final void train(Corpus corpus, Path folder, Job job) throws IOException {
        Stream<String> lines = IntStream.range(0, corpus.size())
                .mapToObj(at -> String.join(" ", corpus.source().words(at)));
        plugin().train(LANGUAGE, lines, folder);
    }

    @Override
    final Tokenizer load(Path folder) throws IOException {
        return plugin().load(LANGUAGE, folder);
    }

    @Override
    final RecordedAnswers ask(Tokenizer tokenizer) {
        RecordedAnswers answers = new RecordedAnswers();
        for (String line : LINES) {
            List<String> words = tokenizer.tokenize(line);
            answers.add(line, words)
                    .add(words, tokenizer.detokenize(words, line))
                    .add(line, tokenizer.comparable(line));
        }
        return answers;
    }

    @Test
    void noWordIsEmptyOrHoldsWhiteSpace() throws IOException {
        for (Tokenizer tokenizer : tokenizers()) {
            for (String line : LINES) {
                List<String> words = Checks.surviving("the line '" + line + "'", () -> tokenizer.tokenize(line));
                require(
                        words.stream().allMatch(word -> word.matches("\\S+")),
                        "'%s' is cut into %s; give no word that is empty or holds white space",
                        line,
                        words);
            }
        }
    }

    @Test
    void joiningALinesWordsGivesItsLettersBack() throws IOException {
        for (Tokenizer tokenizer : tokenizers()) {
            for (String line : LINES) {
                for (String joined : List.of(
                        tokenizer.detokenize(tokenizer.tokenize(line), line),
                        tokenizer.detokenizeMarked(tokenizer.tokenizeMarked(line)))) {
                    require(
                            letters(joined).equals(letters(line)),
                            "'%s' comes back as '%s'; joining must undo what cutting did to letters and digits",
                            line,
                            joined);
                }
            }
        }
    }

    private List<Tokenizer> tokenizers() throws IOException {
        List<Tokenizer> tokenizers = new ArrayList<>(List.of(trained()));
        for (String language : List.of(LANGUAGE, "pt-BR", "")) {
            tokenizers.add(Checks.surviving("the language '" + language + "'", () -> plugin().untrained(language)));
        }
        return tokenizers;
    }

    private static String letters(String line) {
        return line.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }
}
