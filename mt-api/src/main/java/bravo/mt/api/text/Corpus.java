package bravo.mt.api.text;

import java.util.function.IntPredicate;

/** Sentences and their translations. <em>Source</em> is the translator's input language, <em>target</em> its output. */
public record Corpus(Text source, Text target) {
    /** Refuses sides of different sizes. */
    public Corpus {
        if (source.size() != target.size()) {
            throw new IllegalArgumentException("sides of " + source.size() + " and " + target.size() + " sentences");
        }
    }

    /** The number of pairs. */
    public int size() {
        return source.size();
    }

    /** The pairs whose numbers pass the test, with the same vocabularies. */
    public Corpus filter(IntPredicate keep) {
        return new Corpus(source.filter(keep), target.filter(keep));
    }
}
