package bravo.mt.text.token;

import bravo.mt.api.text.Verbatim;
import bravo.mt.support.Characters;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.regex.Pattern;

/**
 * Makes tokenization reversible, with marker tokens that record where a line's spacing, spelling or capitals differ
 * from what the detokenizer would write. Each stands before the word that it is about.
 */
final class ReversibilityMarks {
    private static final String MARK = "￭";
    private static final String SPELLING = MARK + "=";
    private static final String ALL_CAPITALS = MARK + "A";
    private static final String LOWER_START = MARK + "a";
    private static final String SPACE = MARK + "_";
    private static final Pattern CODED_GAP = Pattern.compile(MARK + "(?:[0-9A-F]{4})*+");
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private ReversibilityMarks() {}

    /** The words of {@code byRule}, marked wherever they differ from the line's own tokens. */
    static List<String> write(String line, List<Token> tokens, List<Token> byRule, LineCapitalization capitals) {
        List<String> marked = new ArrayList<>(tokens.size() + 1);
        if (capitals != LineCapitalization.SENTENCES) {
            marked.add(capitals == LineCapitalization.ALL ? ALL_CAPITALS : LOWER_START);
        }
        int length = 0;
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            Token expected = byRule.get(i);
            if (!token.gap().equals(expected.gap())) {
                marked.add(gapMark(token.gap()));
            }
            if (!token.text().equals(expected.text())) {
                marked.add(SPELLING + token.text().replace(' ', Verbatim.INNER_SPACE));
            }
            marked.add(expected.word().startsWith(MARK) ? MARK + expected.word() : expected.word());
            length += token.gap().length() + token.text().length();
        }
        if (length < line.length()) {
            marked.add(gapMark(line.substring(length)));
        }
        return marked;
    }

    static String read(List<String> marked, BiFunction<List<String>, LineCapitalization, List<Token>> byRule) {
        List<String> words = new ArrayList<>();
        Map<Integer, String> gaps = new HashMap<>();
        Map<Integer, String> spellings = new HashMap<>();
        LineCapitalization capitals = LineCapitalization.SENTENCES;
        for (String word : marked) {
            if (!word.startsWith(MARK)) {
                words.add(word);
            } else if (word.equals(ALL_CAPITALS) || word.equals(LOWER_START)) {
                capitals = word.equals(ALL_CAPITALS) ? LineCapitalization.ALL : LineCapitalization.LOWER_START;
            } else if (word.startsWith(SPELLING)) {
                spellings.put(words.size(), word.substring(SPELLING.length()).replace(Verbatim.INNER_SPACE, ' '));
            } else if (word.equals(SPACE) || isCodedGap(word)) {
                gaps.put(words.size(), gap(word));
            } else {
                words.add(word.startsWith(MARK + MARK) ? word.substring(1) : word);
            }
        }
        StringBuilder line = new StringBuilder();
        List<Token> tokens = byRule.apply(words, capitals);
        for (int i = 0; i < tokens.size(); i++) {
            line.append(gaps.getOrDefault(i, tokens.get(i).gap()))
                    .append(spellings.getOrDefault(i, tokens.get(i).text()));
        }
        return line.append(gaps.getOrDefault(tokens.size(), "")).toString();
    }

    private static String gapMark(String gap) {
        if (gap.equals(" ")) {
            return SPACE;
        }
        StringBuilder mark = new StringBuilder(MARK);
        gap.chars().forEach(c -> mark.append(HEX.toHexDigits((char) c)));
        return mark.toString();
    }

    /** A line feed is no gap, since it would shift the lines after it. */
    private static boolean isCodedGap(String word) {
        return CODED_GAP.matcher(word).matches() && gap(word).chars().allMatch(c -> Characters.isSpace(c) && c != '\n');
    }

    private static String gap(String mark) {
        if (mark.equals(SPACE)) {
            return " ";
        }
        StringBuilder gap = new StringBuilder();
        for (int i = MARK.length(); i < mark.length(); i += 4) {
            gap.append((char) HexFormat.fromHexDigits(mark, i, i + 4));
        }
        return gap.toString();
    }
}
