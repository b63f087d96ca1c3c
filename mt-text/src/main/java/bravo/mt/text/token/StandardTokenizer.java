package bravo.mt.text.token;

import bravo.mt.api.Plugin;
import bravo.mt.api.text.Tokenizer;
import bravo.mt.api.text.TokenizerTrainer;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** For ordinary text: splits off punctuation and elisions, and takes away the capital that starts a line. */
@Plugin(name = "standard", description = "Splits ordinary text into words and punctuation")
public record StandardTokenizer() implements TokenizerTrainer, Tokenizer {
    private static final Pattern WORD =
            Pattern.compile("\\d+(?:[.,]\\d+)+|\\w+(?:'(?=\\w))?|\\S", Pattern.UNICODE_CHARACTER_CLASS);
    private static final Pattern NO_SPACE = Pattern.compile(" (?=[-.,;:!?)])|(?<=[-('] ?) ");

    @Override
    public Tokenizer untrained(String language) {
        return this;
    }

    @Override
    public List<String> tokenize(String line) {
        String plain = withFirstLetter(line.strip().replace('’', '\''), Character::toLowerCase);
        return WORD.matcher(plain).results().map(MatchResult::group).toList();
    }

    @Override
    public String detokenize(List<String> words, String input) {
        return withFirstLetter(NO_SPACE.matcher(String.join(" ", words)).replaceAll(""), Character::toTitleCase);
    }

    private static String withFirstLetter(String line, IntUnaryOperator change) {
        if (line.isEmpty()) {
            return line;
        }
        int first = line.codePointAt(0);
        return Character.toString(change.applyAsInt(first)) + line.substring(Character.charCount(first));
    }
}
