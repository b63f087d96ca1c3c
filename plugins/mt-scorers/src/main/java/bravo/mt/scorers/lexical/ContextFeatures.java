package bravo.mt.scorers.lexical;

/** The clues to the rendering of one word of a sentence, as hashes. For one thread. */
final class ContextFeatures {
    /** The clues that depend on order come first. They count for more than the words further off. */
    static final int NEAR = 12;

    private static final int WINDOW = 6;

    final int[] clues = new int[NEAR + 2 * WINDOW];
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

    /** Gathers the clues for a position. */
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
                clues[size++] = FeatureHashes.join(word, wordAt(other));
            }
        }
    }

    private void addNear(int clue) {
        clues[size] = FeatureHashes.join(FeatureHashes.join(word, size), clue);
        size++;
    }

    private int wordAt(int position) {
        return at(wordHashes, position);
    }

    private int at(int[] hashes, int position) {
        return position >= 0 && position < sentence.length ? hashes[sentence[position]] : FeatureHashes.EMPTY;
    }
}
