package bravo.mt.pipeline.lm;

import bravo.mt.api.text.Vocabulary;
import bravo.mt.io.LineReader;
import bravo.mt.support.WhitespaceWords;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Lines of tokenized text that are scored together.
 *
 * @param utf8 the lines, each followed by a line feed
 */
record LineBatch(byte[] utf8, int lines) {
    /** Reads lines until they hold so many bytes; there are none at the end of the text. */
    static LineBatch read(LineReader reader, int bytes) throws IOException {
        ByteArrayOutputStream text = new ByteArrayOutputStream(bytes + bytes / 8);
        int lines = 0;
        while (text.size() < bytes && reader.next()) {
            text.write(reader.bytes(), reader.from(), reader.to() - reader.from());
            text.write('\n');
            lines++;
        }
        return new LineBatch(text.toByteArray(), lines);
    }

    LineBatch inLowerCase() {
        return new LineBatch(text().toLowerCase(Locale.ROOT).getBytes(StandardCharsets.UTF_8), lines);
    }

    /** Each line's words as ids. */
    int[][] ids(Vocabulary vocabulary) {
        int[][] sentences = new int[lines][];
        int[] words = new int[64];
        int line = 0;
        int length = 0;
        int start = 0;
        for (int i = 0; i < utf8.length; i++) {
            if (WhitespaceWords.isSeparator(utf8[i])) {
                if (i > start) {
                    words = length == words.length ? Arrays.copyOf(words, 2 * length) : words;
                    words[length++] = vocabulary.id(utf8, start, i);
                }
                start = i + 1;
                if (utf8[i] == '\n') {
                    sentences[line++] = Arrays.copyOf(words, length);
                    length = 0;
                }
            }
        }
        return sentences;
    }

    /** Each line's words, spelled out. */
    List<List<String>> words() {
        return Arrays.stream(text().split("\n", -1))
                .limit(lines)
                .map(WhitespaceWords::of)
                .toList();
    }

    private String text() {
        return new String(utf8, StandardCharsets.UTF_8);
    }
}
