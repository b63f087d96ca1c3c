package bravo.mt.lm.mixture;

import bravo.mt.api.BadInputException;
import bravo.mt.api.InputFile;
import bravo.mt.api.Job;
import bravo.mt.api.Setting;
import bravo.mt.api.lm.LanguageModelTrainer;
import bravo.mt.api.text.Text;
import bravo.mt.api.text.TokenizerTrainer;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.lm.NgramTrainer;
import bravo.mt.support.WhitespaceWords;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One model of a mixture. */
public record MixturePart(
        @Setting("The model") LanguageModelTrainer model,

        @Setting("A text to train it on, instead of the mixture's") @Nullable
        InputFile text,

        @Setting("How that text is cut into words; by default at white space, with its capitals kept") @Nullable
        TokenizerTrainer tokenizer) {

    public MixturePart {
        if (tokenizer != null && text == null) {
            throw new BadInputException("a part's 'tokenizer' is for its own 'text'; give both or neither");
        }
    }

    public MixturePart() {
        this(new NgramTrainer());
    }

    MixturePart(LanguageModelTrainer model) {
        this(model, null, null);
    }

    void train(Text shared, Text heldOut, Path folder, Job job) throws IOException {
        if (text == null) {
            model.train(shared, heldOut, folder, job);
        } else {
            Text own = read(text);
            model.train(own, heldOut.in(own.vocabulary()), folder, job);
        }
    }

    private Text read(InputFile file) throws IOException {
        Text.Builder builder = new Text.Builder(new Vocabulary());
        Function<String, List<String>> cut =
                tokenizer == null ? WhitespaceWords::of : tokenizer.untrained("")::tokenize;
        try (Stream<String> lines = file.lines()) {
            lines.map(cut).filter(words -> !words.isEmpty()).forEachOrdered(builder::add);
        }
        Text own = builder.build();
        if (own.size() == 0) {
            throw new BadInputException(file.path() + " has no words; give the mixture's part a text, or remove it");
        }
        return own;
    }
}
