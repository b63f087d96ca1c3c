package bravo.mt.support;

import bravo.mt.api.store.StoredInput;
import bravo.mt.api.store.StoredOutput;
import bravo.mt.api.text.Text;
import java.io.IOException;

/**
 * Sorts a vocabulary into classes of words that stand beside the same words, such as weekdays, numbers or plural nouns.
 * Immutable. The same text always gives the same classes.
 */
public final class WordClasses {
    private final int size;
    private final int[] classes;

    private WordClasses(int size, int[] classes) {
        this.size = size;
        this.classes = classes;
    }

    /**
     * Learns classes for the ids of a text's vocabulary. Ids that the text lacks, as a rule the unknown word among
     * them, join the class that has the most words.
     */
    public static WordClasses learn(Text text, int size) {
        WordContexts contexts = new WordContexts(text.frequencies());
        contexts.add(text);
        return learn(contexts, size);
    }

    /** The same, from the contexts of a whole text. */
    public static WordClasses learn(WordContexts contexts, int size) {
        if (size < 1) {
            throw new IllegalArgumentException(size + " word classes");
        }
        return new WordClasses(size, new ExchangeClustering(contexts, size).run());
    }

    /** The number of classes. Some are empty if the text has fewer different words. */
    public int size() {
        return size;
    }

    /** The class, counted from 0, of an id of the text's vocabulary. */
    public int of(int word) {
        return classes[word];
    }

    public void write(StoredOutput out) throws IOException {
        out.writeInt(size);
        out.writeInts(classes);
    }

    public static WordClasses read(StoredInput in) throws IOException {
        return new WordClasses(in.readInt(), in.readInts());
    }
}
