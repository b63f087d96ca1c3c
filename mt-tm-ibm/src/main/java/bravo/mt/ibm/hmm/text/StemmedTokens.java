package bravo.mt.ibm.hmm.text;

import bravo.mt.api.store.StoredInput;
import bravo.mt.api.store.StoredOutput;
import bravo.mt.api.text.Text;
import java.io.IOException;

/** A run of words as a {@link StemmedVocabulary} knows them. An unseen word may still have a known stem. */
@SuppressWarnings("ArrayRecordComponent") // Never compared; the inner loops need the bare arrays.
public record StemmedTokens(int[] words, int[] stems, int[] cognateKeys) {
    static StemmedTokens unknown(int length) {
        return new StemmedTokens(new int[length], new int[length], new int[length]);
    }

    public int length() {
        return words.length;
    }

    /** A sentence of the text whose vocabulary these tokens list. */
    public StemmedTokens select(Text text, int sentence) {
        StemmedTokens selected = unknown(text.length(sentence));
        for (int position = 0; position < selected.length(); position++) {
            int id = text.word(sentence, position);
            selected.words[position] = words[id];
            selected.stems[position] = stems[id];
            selected.cognateKeys[position] = cognateKeys[id];
        }
        return selected;
    }

    public void write(StoredOutput out) throws IOException {
        out.writeInts(words);
        out.writeInts(stems);
        out.writeInts(cognateKeys);
    }

    public static StemmedTokens load(StoredInput in) throws IOException {
        return new StemmedTokens(in.readInts(), in.readInts(), in.readInts());
    }
}
