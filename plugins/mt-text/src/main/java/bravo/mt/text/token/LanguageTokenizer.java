package bravo.mt.text.token;

import bravo.mt.api.text.Tokenizer;
import java.util.List;

/** The standard tokenizer of one language. */
final class LanguageTokenizer implements Tokenizer {
    private final LineScanner scanner;
    private final Truecaser truecaser;
    private final Detokenizer detokenizer;
    private final SandhiRules sandhi;
    private final Enclitics enclitics;

    LanguageTokenizer(LanguageConventions conventions) {
        scanner = new LineScanner(conventions);
        truecaser = new Truecaser(conventions);
        detokenizer = new Detokenizer(conventions);
        sandhi = conventions.variants();
        enclitics = new Enclitics(conventions);
    }

    @Override
    public List<String> tokenize(String line) {
        return enclitics.split(truecaser.words(scanner.scan(line)));
    }

    @Override
    public String detokenize(List<String> words, String input) {
        List<Token> original = scanner.scan(input);
        List<Token> tokens = new CopiedTokenRestorer(original, truecaser)
                .restore(Detokenizer.spaceAfterQuotes(detokenizer.tokensOf(sandhi.apply(enclitics.join(words)))));
        return Token.join(truecaser.recase(tokens, LineCapitalization.of(original)));
    }

    @Override
    public List<String> tokenizeMarked(String line) {
        List<Token> tokens = scanner.scan(line);
        LineCapitalization capitals = LineCapitalization.of(tokens);
        return enclitics.split(
                ReversibilityMarks.write(line, tokens, byRule(truecaser.words(tokens), capitals), capitals));
    }

    @Override
    public String detokenizeMarked(List<String> words) {
        return ReversibilityMarks.read(enclitics.join(words), this::byRule);
    }

    private List<Token> byRule(List<String> words, LineCapitalization capitals) {
        return truecaser.recase(detokenizer.tokensOf(words), capitals);
    }
}
