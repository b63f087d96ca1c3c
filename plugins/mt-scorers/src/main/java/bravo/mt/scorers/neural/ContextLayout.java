package bravo.mt.scorers.neural;

import java.util.function.Consumer;

/**
 * Turns sentences into a network's examples. An example is an array of word ids: the history, nearest word first, then
 * the window of the given side, and last the word to predict. All but that word are its <em>context</em>.
 */
record ContextLayout(Variant variant, EmbeddingIndex given, EmbeddingIndex predicted, int history, int window) {
    /** The number of words in a context. */
    int slots() {
        return history + 2 * window + 1;
    }

    /** The language of the word in a slot. */
    EmbeddingIndex side(int slot) {
        return slot < history ? predicted : given;
    }

    /** The word in the middle of the window. */
    int affiliated(int[] example) {
        return example[history + window];
    }

    /** The word to predict. */
    int word(int[] example) {
        return example[slots()];
    }

    /** Gives an example for each word that the variant predicts. */
    void examples(AffiliatedPair pair, Consumer<int[]> examples) {
        switch (variant) {
            case LEFT_TO_RIGHT -> read(pair.source(), pair.target(), pair.ofTarget(), 1, examples);
            case RIGHT_TO_LEFT -> read(pair.source(), pair.target(), pair.ofTarget(), -1, examples);
            case TARGET_TO_SOURCE -> read(pair.target(), pair.source(), pair.ofSource(), 1, examples);
            case LEXICAL -> {
                for (int at = 0; at < pair.source().length; at++) {
                    examples.accept(example(pair.source(), at, predicted.at(pair.target(), pair.ofSource()[at])));
                }
            }
        }
    }

    /** An example with no history yet, whose window is centred on a position. */
    int[] example(int[] givenWords, int centre, int word) {
        int[] example = new int[slots() + 1];
        for (int offset = -window; offset <= window; offset++) {
            example[history + window + offset] = given.at(givenWords, centre + offset);
        }
        example[slots()] = word;
        return example;
    }

    /** Walks against the direction of reading, since an unlinked word takes the affiliation of the next linked one. */
    private void read(int[] givenWords, int[] words, int[] affiliations, int direction, Consumer<int[]> examples) {
        int centre = direction > 0 ? givenWords.length : -1;
        for (int at = direction > 0 ? words.length - 1 : 0; at >= 0 && at < words.length; at -= direction) {
            if (affiliations[at] != AffiliatedPair.UNLINKED) {
                centre = affiliations[at];
            }
            int[] example = example(givenWords, centre, words[at]);
            for (int back = 0; back < history; back++) {
                example[back] = predicted.at(words, at - direction * (back + 1));
            }
            examples.accept(example);
        }
    }
}
