package bravo.mt.corpus;

import bravo.mt.api.Parallel;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;

/** What cleaning, checking and splitting need to know about each line of one language, found in one pass. */
final class LineProfiles {
    private static final long PRIME = 0x9E3779B97F4A7C15L;

    /** A hash of the line, but for its spacing. */
    final long[] exact;
    /** A hash that ignores case, spacing and punctuation: lines that share it count as the same sentence. */
    final long[] sentence;
    /** The characters other than spaces. */
    final int[] characters;

    final int[] words;

    LineProfiles(List<String> lines) {
        exact = new long[lines.size()];
        sentence = new long[lines.size()];
        characters = new int[lines.size()];
        words = new int[lines.size()];
        for (int line = 0; line < lines.size(); line++) {
            measure(line, lines.get(line));
        }
    }

    /** The source side and the target side. */
    static List<LineProfiles> both(RawBitext text, int threads) {
        return Parallel.map(2, threads, side -> new LineProfiles(text.sides().get(side)));
    }

    int size() {
        return words.length;
    }

    /** The mean length of this side's lines divided by that of the other's, in characters. */
    double lengthOver(LineProfiles other) {
        return length().over(other.length());
    }

    Cleaning.Length length() {
        IntSummaryStatistics filled =
                Arrays.stream(characters).filter(length -> length > 0).summaryStatistics();
        return new Cleaning.Length(filled.getSum(), filled.getCount());
    }

    private void measure(int line, String text) {
        long all = 0;
        long letters = 0;
        boolean inWord = false;
        for (int at = 0; at < text.length(); at++) {
            char character = text.charAt(at);
            boolean filled = character > ' ' && !Character.isSpaceChar(character);
            if (filled) {
                characters[line]++;
                words[line] += inWord ? 0 : 1;
                all = mix(all, character);
                letters = isSpelling(character) ? mix(letters, Character.toLowerCase(character)) : letters;
            }
            inWord = filled;
        }
        exact[line] = all;
        sentence[line] = letters == 0 ? all : letters;
    }

    /** Whether a character is part of a word. Combining marks are, since many scripts write their vowels with them. */
    static boolean isSpelling(char character) {
        return switch (Character.getType(character)) {
            case Character.NON_SPACING_MARK, Character.COMBINING_SPACING_MARK, Character.SURROGATE -> true;
            default -> Character.isLetterOrDigit(character);
        };
    }

    static long mix(long hash, long value) {
        return (Long.rotateLeft(hash, 23) + value) * PRIME;
    }
}
