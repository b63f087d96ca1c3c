package bravo.mt.example.dictionary;

import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.api.store.StoredFormat;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import bravo.mt.words.Language;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The languages of a corpus's two sides, guessed from a sample of their words. */
public record GuessedLanguages(Language source, Language target) {
    private static final StoredFormat FORMAT = new StoredFormat("languages", 1);
    private static final String FILE = "languages.bin";
    private static final int SAMPLE = 2000;

    public static GuessedLanguages of(Corpus corpus) {
        return new GuessedLanguages(guess(corpus.source()), guess(corpus.target()));
    }

    public static GuessedLanguages read(Path folder) throws IOException {
        return FORMAT.read(
                folder.resolve(FILE),
                in -> new GuessedLanguages(new Language(in.readString()), new Language(in.readString())));
    }

    public void write(Path folder) throws IOException {
        FORMAT.write(folder.resolve(FILE), out -> {
            out.writeString(source.code());
            out.writeString(target.code());
        });
    }

    private static Language guess(Text text) {
        List<String> words = IntStream.iterate(0, at -> at < text.size(), at -> at + 1 + text.size() / SAMPLE)
                .mapToObj(text::words)
                .flatMap(List::stream)
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
        return Language.guess(words, Language.listed()).orElseGet(() -> new Language(LanguagePair.UNKNOWN));
    }
}
