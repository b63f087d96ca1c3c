package bravo.mt.scorers.lexical;

/** The hashed context features from which one source word's translation is predicted. For one thread. */
final class ContextFeatures {
    /** The number of positional features, which come first. The bag-of-words features after them learn more slowly. */
    static final int NEAR = 12;

    private static final int WINDOW = 6;

    final int[] features = new int[NEAR + 2 * WINDOW];
    int size;
    private final int[] wordHashes;
    private final int[] endingHashes;
    private int[] sentence = {};
    private int word;

    /** Prepares for sentences whose words are indexes into these arrays. */
    ContextFeatures(int[] wordHashes, int[] endingHashes) {
        this.wordHashes = wordHashes;
        this.endingHashes = endingHashes;
    }

    /** Fills {@link #features} for a position. */
    void gather(int[] sentence, int position) {
        this.sentence = sentence;
        word = wordAt(position);
        size = 0;
        int before = wordAt(position - 1);
        int after = wordAt(position + 1);
        addNear(before);
        addNear(after);
        addNear(wordAt(position - 2));
        addNear(wordAt(position + 2));
        addNear(FeatureHashes.join(before, after));
        addNear(FeatureHashes.join(before, wordAt(position - 2)));
        addNear(FeatureHashes.join(after, wordAt(position + 2)));
        addNear(at(endingHashes, position - 1));
        addNear(at(endingHashes, position + 1));
        addNear(at(endingHashes, position + 2));
        addNear(wordAt(0));
        addNear(wordAt(sentence.length - 1));
        for (int other = Math.max(0, position - WINDOW);
                other <= position + WINDOW && other < sentence.length;
                other++) {
            if (other != position) {
                features[size++] = FeatureHashes.join(word, wordAt(other));
            }
        }
    }

    private void addNear(int feature) {
        features[size] = FeatureHashes.join(FeatureHashes.join(word, size), feature);
        size++;
    }

    private int wordAt(int position) {
        return at(wordHashes, position);
    }

    private int at(int[] hashes, int position) {
        return position >= 0 && position < sentence.length ? hashes[sentence[position]] : FeatureHashes.EMPTY;
    }
}
