package bravo.mt.io;

import bravo.mt.api.text.Text;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.support.WhitespaceWords;
import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;

/**
 * Collects lines that are already tokenized, by the rule of {@link WhitespaceWords}, with no string for a line or a
 * word.
 */
public final class TokenizedText {
    private final Vocabulary vocabulary = new Vocabulary();
    private final Text.Builder text = new Text.Builder(vocabulary);
    private final boolean lowercase;
    /** The words as they are written, so that each is put in lower case only once. */
    private final Vocabulary spellings = new Vocabulary();

    private int[] lowercaseIds = new int[1024];

    TokenizedText(boolean lowercase) {
        this.lowercase = lowercase;
    }

    /** The reader's remaining lines, a sentence for each, blank or not. */
    public static Text read(LineReader lines, boolean lowercase) throws IOException {
        TokenizedText text = new TokenizedText(lowercase);
        while (lines.next()) {
            text.add(lines.bytes(), lines.from(), lines.to());
        }
        return text.build();
    }

    /** Adds the sentence {@code utf8[from..to)}. */
    void add(byte[] utf8, int from, int to) {
        int start = from;
        for (int i = from; i <= to; i++) {
            if (i == to || WhitespaceWords.isSeparator(utf8[i])) {
                if (i > start) {
                    text.addWord(lowercase ? lowercaseId(utf8, start, i) : vocabulary.add(utf8, start, i));
                }
                start = i + 1;
            }
        }
        text.endSentence();
    }

    Text build() {
        return text.build();
    }

    private int lowercaseId(byte[] utf8, int from, int to) {
        int spelling = spellings.add(utf8, from, to);
        if (spelling == lowercaseIds.length) {
            lowercaseIds = Arrays.copyOf(lowercaseIds, spelling * 2);
        }
        if (lowercaseIds[spelling] == Vocabulary.UNKNOWN) {
            lowercaseIds[spelling] = vocabulary.add(spellings.word(spelling).toLowerCase(Locale.ROOT));
        }
        return lowercaseIds[spelling];
    }
}
