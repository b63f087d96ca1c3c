package bravo.mt.text.token;

import static bravo.mt.support.Characters.at;
import static bravo.mt.support.Characters.isOneOf;
import static bravo.mt.support.Characters.skip;

import bravo.mt.api.text.Verbatim;
import bravo.mt.support.Characters;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Cuts a line into tokens, which together hold all of it but the white space at its end. */
final class LineScanner {
    private static final int LONGEST_AFFIX = 12;

    private static final int LONGEST_WORD = 64;

    private final LanguageConventions conventions;
    private final KnownSpellings spellings;

    /** False if training cut half-width kana at their marks, as an earlier version did, and so knows them as typed. */
    private final boolean widensKana;

    LineScanner(LanguageConventions conventions) {
        this.conventions = conventions;
        spellings = new KnownSpellings(conventions);
        widensKana = Stream.of("ｰ", "ﾞ", "ﾟ").noneMatch(spellings::isKnown);
    }

    List<Token> scan(String line) {
        return new Pass(line).tokens();
    }

    /** A word with plain apostrophes and hyphens, and with composed accents. */
    private static String plain(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c > 0x7f && (Characters.isApostrophe(c) || Characters.isHyphen(c) || (c >= 0x300 && c < 0x370))) {
                char[] letters = Normalizer.normalize(text, Normalizer.Form.NFC).toCharArray();
                for (int j = 0; j < letters.length; j++) {
                    letters[j] = Characters.isApostrophe(letters[j])
                            ? '\''
                            : Characters.isHyphen(letters[j]) ? '-' : letters[j];
                }
                return new String(letters);
            }
        }
        return text;
    }

    private static boolean isHebrew(int c) {
        return c >= 'א' && c <= 'ת';
    }

    /** The state of one scan. */
    private final class Pass {
        private final String line;
        private final List<Token> tokens = new ArrayList<>();
        private int position;
        private String gap = "";
        private boolean quoted;

        Pass(String line) {
            this.line = line;
        }

        List<Token> tokens() {
            while (true) {
                int start = skip(line, position, Characters::isSpace);
                if (start == line.length()) {
                    return tokens;
                }
                gap = start == position + 1 && line.charAt(position) == ' ' ? " " : line.substring(position, start);
                position = start;
                next(line.codePointAt(start));
            }
        }

        private void next(int first) {
            int end = Verbatim.end(line, position);
            if (end > position && !(Character.isDigit(first) && Characters.isHyphen(at(line, end)) && joins(end))) {
                verbatim(end);
            } else if (Characters.isInWord(first)) {
                word();
            } else if (Characters.isUnspaced(first)) {
                unspaced();
            } else {
                symbol(first);
            }
        }

        private void verbatim(int end) {
            String text = line.substring(position, end);
            char[] word = text.toCharArray();
            for (int i = 0; i < word.length; i++) {
                word[i] = Characters.isSpace(word[i]) ? Verbatim.INNER_SPACE : word[i];
            }
            add(text, new String(word), TokenType.ofVerbatim(text));
        }

        private void unspaced() {
            int end = skip(line, position, c -> Characters.isUnspaced(c) || (widensKana && isOneOf(c, "ｰﾞﾟ")));
            String run = line.substring(position, end);
            for (String word : UnspacedWords.of(widensKana ? HalfWidthKana.widen(run) : run)) {
                int length = widensKana ? HalfWidthKana.typedLength(line, position, word) : word.length();
                add(line.substring(position, position + length), word, TokenType.UNSPACED);
            }
        }

        /** The end of the letters from an index on, with invisible characters among them if that makes a known word. */
        private int letters(int start) {
            int end = skip(line, start, Characters::isInWord);
            int limit = Math.min(line.length(), position + LONGEST_WORD);
            int longest = end;
            while (end < limit
                    && KnownSpellings.isInvisible(line.charAt(end))
                    && Characters.isInWord(at(line, end + 1))) {
                end = skip(line, end + 1, Characters::isInWord);
                if (spellings.isKnown(spellings.of(plain(line.substring(start, end))))) {
                    longest = end;
                }
            }
            return longest;
        }

        private void word() {
            int end = letters(position);
            boolean compound = false;
            // U+02BC is a letter, but is also typed for an apostrophe.
            for (int i = position + 1; i < Math.min(end - 1, position + LONGEST_WORD); i++) {
                if (line.charAt(i) == 'ʼ'
                        && !spellings.isKnown(key(position, Math.min(end, position + LONGEST_WORD)))) {
                    end = i;
                }
            }
            while (joins(end) || Characters.isApostrophe(at(line, end))) {
                if (Characters.isApostrophe(at(line, end)) && isElision(end + 1)) {
                    addWord(end + 1);
                    return;
                }
                if (!joins(end)) {
                    break;
                }
                compound = true;
                end = letters(end + 1);
            }
            if (at(line, end) == '.' && at(line, end + 1) != '.' && isAbbreviation(end)) {
                addWord(end + 1);
            } else if (at(line, end) == '-' && end + 1 < line.length() && isOneOf(at(line, end + 1), " ,")) {
                // As in: pre- and post-war.
                addWord(end + 1);
            } else if (compound) {
                addWithClitics(end);
            } else {
                addWord(end);
            }
        }

        /** Whether the character at an index is inside a word, as in e-mail, o'clock, R&amp;D and notes.txt. */
        private boolean joins(int index) {
            int c = at(line, index);
            if (c == ' ' || !Characters.isInWord(at(line, index + 1))) {
                return false;
            }
            if (c == '.') {
                // A capital after a small letter starts a sentence whose space was forgotten.
                return !(index - position > 1
                        && Character.isLowerCase(at(line, index - 1))
                        && Character.isUpperCase(at(line, index + 1)));
            }
            return Characters.isHyphen(c)
                    || Characters.isApostrophe(c)
                    || isInnerMark(index)
                    || (c == '&' && Verbatim.end(line, index) == index)
                    || (isOneOf(c, ",:")
                            && Character.isDigit(at(line, index - 1))
                            && Character.isDigit(at(line, index + 1)));
        }

        /** The dot of Catalan l·l, and the marks of Hebrew abbreviations, for which a quotation mark is often typed. */
        private boolean isInnerMark(int index) {
            int c = at(line, index);
            int before = at(line, index - 1);
            int after = at(line, index + 1);
            boolean hebrew = isHebrew(before) && isHebrew(after);
            boolean fits =
                    switch (c) {
                        case '·' -> isOneOf(before, "lL") && isOneOf(after, "lL");
                        // After a prefix of one letter, it may open a quotation.
                        case '"', '״' -> hebrew && (index - position > 1 || !isHebrew(at(line, index + 2)));
                        case '׳' -> hebrew;
                        default -> false;
                    };
            return fits && conventions.whole().contains(Character.toString(c));
        }

        private boolean isElision(int end) {
            String start = key(position, Math.min(end, position + LONGEST_AFFIX));
            return conventions.elisions().contains(start)
                    && !conventions.whole().contains(key(position, skip(line, end, Characters::isInWord)));
        }

        private boolean isAbbreviation(int dot) {
            if (dot - position == 1 && Character.isUpperCase(line.charAt(position))) {
                boolean isWord =
                        line.substring(position, dot).equals(conventions.cases().get(key(position, dot)));
                return !isWord && dot + 2 < line.length();
            }
            boolean dotted =
                    dot - position >= 3 && line.charAt(dot - 2) == '.' && Character.isLetter(line.charAt(dot - 1));
            return dotted || conventions.abbreviations().contains(key(position, dot + 1));
        }

        private void addWithClitics(int end) {
            Deque<Integer> ends = new ArrayDeque<>();
            for (int cut = end; cut > position; cut = cliticStart(cut)) {
                ends.push(cut);
            }
            ends.forEach(this::addWord);
        }

        /** Where the longest clitic before an index starts, or the word's start if there is none. */
        private int cliticStart(int end) {
            if (end - position > 2 * LONGEST_AFFIX || !conventions.whole().contains(key(position, end))) {
                for (int start = Math.max(position + 1, end - LONGEST_AFFIX); start < end - 1; start++) {
                    if (Characters.mayStartClitic(line, start)
                            && conventions.clitics().contains(key(start, end))) {
                        return start;
                    }
                }
            }
            return position;
        }

        private void symbol(int first) {
            int end = isOneOf(first, ".-")
                    ? skip(line, position, c -> c == first)
                    : position + Character.charCount(first);
            String text = line.substring(position, end);
            boolean freeBefore = !gap.isEmpty() || position == 0 || isOneOf(at(line, position - 1), "([{—¿¡");
            boolean freeAfter = Characters.isSpace(at(line, end)) || isOneOf(at(line, end), ".,;:!?)]}");
            String word = text;
            if (isOneOf(first, "\"“”„«»")) {
                boolean opensByForm = isOneOf(first, "\"“") ? !quoted : isOneOf(first, "„«");
                quoted = freeBefore == freeAfter ? opensByForm : freeBefore;
                word = quoted ? Token.OPENING_QUOTE : Token.CLOSING_QUOTE;
            } else if (Characters.isApostrophe(first) || first == '‘') {
                word = freeBefore && !freeAfter ? Token.OPENING_SINGLE_QUOTE : Token.APOSTROPHE;
            } else if (first == '…') {
                word = "...";
            }
            add(text, word, TokenType.SYMBOL);
        }

        private String key(int start, int end) {
            return plain(line.substring(start, end)).toLowerCase(Locale.ROOT);
        }

        private void addWord(int end) {
            String text = line.substring(position, end);
            add(text, spellings.of(plain(text)), TokenType.WORD);
        }

        private void add(String text, String word, TokenType type) {
            tokens.add(new Token(gap, text, word, type));
            position += text.length();
            gap = "";
        }
    }
}
