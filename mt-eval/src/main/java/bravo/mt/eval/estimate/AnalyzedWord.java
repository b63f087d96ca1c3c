package bravo.mt.eval.estimate;

import bravo.mt.eval.MetricWhitespace;
import bravo.mt.words.Language;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** A word or a punctuation mark in lower case, with its role, its stem and its WordNet senses. */
record AnalyzedWord(String text, Role role, String stem, Set<Integer> senses) {
    private static final double SAME_STEM = 0.8;
    private static final double SYNONYM = 0.7;

    enum Role {
        CONTENT,
        FUNCTION,
        MARK
    }

    /** A line's words, the same whether or not it was tokenized or lowercased before. */
    static List<String> split(String line) {
        String plain = line.toLowerCase(Locale.ROOT)
                .replace('’', '\'')
                .replace('“', '"')
                .replace('”', '"');
        List<String> words = new ArrayList<>();
        int end = 0;
        while (end < plain.length()) {
            int start = end;
            int first = plain.codePointAt(start);
            end += Character.charCount(first);
            while (joins(first) && end < plain.length() && joins(plain.codePointAt(end))) {
                end += Character.charCount(plain.codePointAt(end));
            }
            if (!MetricWhitespace.isSpace(first)) {
                words.add(plain.substring(start, end));
            }
        }
        return words;
    }

    /** Letters and digits run together. Any other sign is a word alone, as is an ideograph. */
    private static boolean joins(int character) {
        int type = Character.getType(character);
        boolean accent = type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
        return accent || (Character.isLetterOrDigit(character) && !Character.isIdeographic(character));
    }

    static AnalyzedWord of(String text, Language language) {
        if (!Character.isLetterOrDigit(text.codePointAt(0))) {
            return new AnalyzedWord(text, Role.MARK, text, Set.of());
        }
        return language.isFunctionWord(text)
                ? new AnalyzedWord(text, Role.FUNCTION, text, Set.of())
                : new AnalyzedWord(text, Role.CONTENT, language.stem(text), language.senses(text));
    }

    /** How well one word stands for another, from 0 to 1. */
    double likeness(AnalyzedWord other) {
        if (text.equals(other.text)) {
            return 1;
        }
        if (stem.equals(other.stem)) {
            return SAME_STEM;
        }
        return senses.isEmpty() || other.senses.isEmpty() || Collections.disjoint(senses, other.senses) ? 0 : SYNONYM;
    }
}
