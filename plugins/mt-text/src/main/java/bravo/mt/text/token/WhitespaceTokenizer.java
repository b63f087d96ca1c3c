package bravo.mt.text.token;

import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.text.Tokenizer;
import bravo.mt.api.text.TokenizerTrainer;
import bravo.mt.support.WhitespaceWords;
import java.util.List;
import java.util.Locale;

/** For text that is already tokenized. */
@Plugin(name = "whitespace", description = "Takes the words as they stand between spaces")
public record WhitespaceTokenizer(
        @Setting("Put all text in lower case") boolean lowercase) implements TokenizerTrainer, Tokenizer {
    public WhitespaceTokenizer() {
        this(false);
    }

    @Override
    public Tokenizer untrained(String language) {
        return this;
    }

    @Override
    public List<String> tokenize(String line) {
        return WhitespaceWords.of(comparable(line));
    }

    @Override
    public String detokenize(List<String> words, String input) {
        return String.join(" ", words);
    }

    @Override
    public String comparable(String reference) {
        return lowercase ? reference.toLowerCase(Locale.ROOT) : reference;
    }
}
