package bravo.mt.text.token;

import bravo.mt.api.text.Tokenizer;
import java.util.List;

/** The standard tokenizer of one language. */
final class LanguageTokenizer implements Tokenizer {
    private final LineScanner scanner;
    private final Truecaser truecaser;
    private final Typesetter typesetter;
    private final Variants variants;
    private final Enclitics enclitics;

    LanguageTokenizer(Conventions conventions) {
        scanner = new LineScanner(conventions);
        truecaser = new Truecaser(conventions);
        typesetter = new Typesetter(conventions);
        variants = conventions.variants();
        enclitics = new Enclitics(conventions);
    }

    @Override
    public List<String> tokenize(String line) {
        return enclitics.split(truecaser.words(scanner.scan(line)));
    }

    @Override
    public String detokenize(List<String> words, String input) {
        List<Token> original = scanner.scan(input);
        List<Token> tokens =
                new Carried(original, truecaser).restore(typesetter.set(variants.agree(enclitics.join(words))));
        return Token.join(truecaser.recase(tokens, Capitals.of(original)));
    }

    @Override
    public List<String> tokenizeMarked(String line) {
        List<Token> tokens = scanner.scan(line);
        Capitals capitals = Capitals.of(tokens);
        return enclitics.split(Marks.write(line, tokens, byRule(truecaser.words(tokens), capitals), capitals));
    }

    @Override
    public String detokenizeMarked(List<String> words) {
        return Marks.read(enclitics.join(words), this::byRule);
    }

    private List<Token> byRule(List<String> words, Capitals capitals) {
        return truecaser.recase(typesetter.set(words), capitals);
    }
}
