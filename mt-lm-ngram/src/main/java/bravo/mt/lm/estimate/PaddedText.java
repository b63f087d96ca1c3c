package bravo.mt.lm.estimate;

import bravo.mt.api.BadInputException;
import bravo.mt.api.text.Text;

/**
 * A text in one array, each sentence between a start and an end. These two have the ids after the vocabulary's, so no
 * spelling is reserved.
 */
final class PaddedText {
    final int[] words;
    final int end;
    final int start;

    PaddedText(Text text) {
        long length = text.tokens() + 2L * text.size();
        if (length > Integer.MAX_VALUE - 8) {
            throw new BadInputException(
                    "an n-gram model is trained on at most 2 billion words; use a part of the text");
        }
        end = text.vocabulary().size();
        start = end + 1;
        words = new int[(int) length];
        int at = 0;
        for (int sentence = 0; sentence < text.size(); sentence++) {
            words[at++] = start;
            for (int position = 0; position < text.length(sentence); position++) {
                words[at++] = text.word(sentence, position);
            }
            words[at++] = end;
        }
    }

    PaddedText(int[] words, int end) {
        this.words = words;
        this.end = end;
        start = end + 1;
    }

    /** The number of ids, the boundaries' included. */
    int ids() {
        return start + 1;
    }
}
