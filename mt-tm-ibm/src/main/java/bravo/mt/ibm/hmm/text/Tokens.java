package bravo.mt.ibm.hmm.text;

import bravo.mt.api.store.StoredInput;
import bravo.mt.api.store.StoredOutput;
import bravo.mt.api.text.Text;
import java.io.IOException;

/** A run of words as a {@link Language} knows them. An unseen word may still have a known stem. */
@SuppressWarnings("ArrayRecordComponent") // Never compared; the inner loops need the bare arrays.
public record Tokens(int[] words, int[] stems, int[] likenesses) {
    static Tokens unknown(int length) {
        return new Tokens(new int[length], new int[length], new int[length]);
    }

    public int length() {
        return words.length;
    }

    /** A sentence of the text whose vocabulary these tokens list. */
    public Tokens select(Text text, int sentence) {
        Tokens selected = unknown(text.length(sentence));
        for (int position = 0; position < selected.length(); position++) {
            int id = text.word(sentence, position);
            selected.words[position] = words[id];
            selected.stems[position] = stems[id];
            selected.likenesses[position] = likenesses[id];
        }
        return selected;
    }

    public void write(StoredOutput out) throws IOException {
        out.writeInts(words);
        out.writeInts(stems);
        out.writeInts(likenesses);
    }

    public static Tokens load(StoredInput in) throws IOException {
        return new Tokens(in.readInts(), in.readInts(), in.readInts());
    }
}
