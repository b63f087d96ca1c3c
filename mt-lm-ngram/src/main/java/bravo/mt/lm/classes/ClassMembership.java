package bravo.mt.lm.classes;

import bravo.mt.api.shard.ShardedCorpus;
import bravo.mt.api.store.StoredFormat;
import bravo.mt.api.text.Text;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.lm.shard.WordIdMapping;
import bravo.mt.support.WordClasses;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;

/**
 * Each word's class and frequency. Classes are spelled as their numbers. The unknown word and the words that the text
 * lacks make up the unknown class, so that they get what the model of classes sets aside for the unseen.
 */
final class ClassMembership {
    private static final StoredFormat FORMAT = new StoredFormat("class-members", 1);

    private final Vocabulary words;
    private final WordClasses classes;
    private final int[] frequencies;

    private ClassMembership(Vocabulary words, WordClasses classes, int[] frequencies) {
        this.words = words;
        this.classes = classes;
        this.frequencies = frequencies;
    }

    static ClassMembership learn(Text text, int classes) {
        return new ClassMembership(text.vocabulary(), WordClasses.learn(text, classes), text.frequencies());
    }

    static ClassMembership learn(ShardedCorpus corpus, int classes) throws IOException {
        ShardedCorpus.Side side = corpus.target();
        WordClasses learned = ShardedWordClustering.ofTarget(corpus, classes);
        return new ClassMembership(side.vocabulary(), learned, ShardedWordClustering.frequencies(side));
    }

    static ClassMembership read(Path file) throws IOException {
        return FORMAT.read(file, in -> new ClassMembership(in.readVocabulary(), WordClasses.read(in), in.readInts()));
    }

    void write(Path file) throws IOException {
        FORMAT.write(file, out -> {
            out.writeVocabulary(words);
            classes.write(out);
            out.writeInts(frequencies);
        });
    }

    Vocabulary words() {
        return words;
    }

    /** How often a word was seen, or 1 if never, so that no word is impossible. */
    int count(int word) {
        return Math.max(1, frequencies[word]);
    }

    /** The classes that have members. An empty one would take probability that no word gets. */
    Vocabulary classNames() {
        Vocabulary names = new Vocabulary();
        IntStream.range(0, frequencies.length).filter(this::isSeen).forEach(word -> names.add(className(word)));
        return names;
    }

    /** Each word's class, as an id of a vocabulary of class names. */
    int[] classesIn(Vocabulary names) {
        return IntStream.range(0, frequencies.length)
                .map(word -> isSeen(word) ? names.id(className(word)) : Vocabulary.UNKNOWN)
                .toArray();
    }

    /** A text with each word replaced by its class. */
    Text classify(Text text, Vocabulary names) {
        return new WordIdMapping(classesIn(names)).apply(text, names);
    }

    private boolean isSeen(int word) {
        return word != Vocabulary.UNKNOWN && frequencies[word] > 0;
    }

    private String className(int word) {
        return Integer.toString(classes.of(word));
    }
}
