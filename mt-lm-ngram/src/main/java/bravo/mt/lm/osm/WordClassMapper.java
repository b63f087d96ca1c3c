package bravo.mt.lm.osm;

import bravo.mt.api.store.StoredFormat;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.support.WordClasses;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Replaces the words of one language by the numbers of their classes. */
record WordClassMapper(Vocabulary words, WordClasses classes) implements UnaryOperator<List<String>> {
    private static final StoredFormat FORMAT = new StoredFormat("class-names", 1);

    static WordClassMapper read(Path file) throws IOException {
        return FORMAT.read(file, in -> new WordClassMapper(in.readVocabulary(), WordClasses.read(in)));
    }

    void write(Path file) throws IOException {
        FORMAT.write(file, out -> {
            out.writeVocabulary(words);
            classes.write(out);
        });
    }

    @Override
    public List<String> apply(List<String> sentence) {
        List<String> names = new ArrayList<>(sentence.size());
        for (String word : sentence) {
            names.add(Integer.toString(classes.of(words.id(word))));
        }
        return names;
    }
}
