package bravo.mt.text.token;

import bravo.mt.api.text.Tokenizer;
import java.util.List;

/** The standard tokenizer of one language. */
final class LanguageTokenizer implements Tokenizer {
    private final LineScanner scanner;
    private final Truecaser truecaser;
    private final Typesetter typesetter;

    LanguageTokenizer(Conventions conventions) {
        scanner = new LineScanner(conventions);
        truecaser = new Truecaser(conventions);
        typesetter = new Typesetter(conventions);
    }

    @Override
    public List<String> tokenize(String line) {
        return truecaser.words(scanner.scan(line));
    }

    @Override
    public String detokenize(List<String> words, String input) {
        List<Token> original = scanner.scan(input);
        List<Token> tokens = new Carried(original, truecaser).restore(typesetter.set(words));
        return Token.join(truecaser.recase(tokens, Capitals.of(original)));
    }

    @Override
    public boolean isVerbatim(String word) {
        return Shape.of(word).isVerbatim();
    }

    @Override
    public List<String> tokenizeMarked(String line) {
        List<Token> tokens = scanner.scan(line);
        Capitals capitals = Capitals.of(tokens);
        return Marks.write(line, tokens, byRule(truecaser.words(tokens), capitals), capitals);
    }

    @Override
    public String detokenizeMarked(List<String> words) {
        return Marks.read(words, this::byRule);
    }

    private List<Token> byRule(List<String> words, Capitals capitals) {
        return truecaser.recase(typesetter.set(words), capitals);
    }
}
