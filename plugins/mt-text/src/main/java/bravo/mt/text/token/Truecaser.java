package bravo.mt.text.token;

import com.ibm.icu.lang.UCharacter;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Lowers the capitals that come only from starting a sentence or from a line in capitals, and restores them in output.
 */
final class Truecaser {
    private final Locale locale;
    private final Map<String, String> cases;

    Truecaser(LanguageConventions conventions) {
        locale = conventions.locale();
        cases = conventions.cases();
    }

    static boolean isCapitalized(String word) {
        return Character.isUpperCase(word.codePointAt(0)) && !hasInnerCapital(word);
    }

    static boolean hasInnerCapital(String word) {
        for (int i = 1; i < word.length(); i++) {
            if (Character.isUpperCase(word.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    boolean knows(String word) {
        return cases.containsKey(lower(word));
    }

    String lower(String word) {
        return word.toLowerCase(locale);
    }

    List<String> words(List<Token> tokens) {
        boolean allCapitals = LineCapitalization.of(tokens) == LineCapitalization.ALL;
        BitSet starts = LineCapitalization.sentenceStarts(tokens);
        List<String> words = new ArrayList<>(tokens.size());
        for (int i = 0; i < tokens.size(); i++) {
            String word = tokens.get(i).word();
            if (tokens.get(i).type() == TokenType.WORD && (allCapitals || starts.get(i))) {
                String lower = lower(word);
                word = cases.getOrDefault(lower, allCapitals || isCapitalized(word) ? lower : word);
            }
            words.add(word);
        }
        return words;
    }

    List<Token> recase(List<Token> tokens, LineCapitalization capitals) {
        BitSet starts = LineCapitalization.sentenceStarts(tokens);
        if (capitals == LineCapitalization.LOWER_START && !starts.isEmpty()) {
            starts.clear(starts.nextSetBit(0));
        }
        List<Token> recased = new ArrayList<>(tokens);
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (token.type() == TokenType.WORD && capitals == LineCapitalization.ALL) {
                recased.set(i, token.withText(upper(token.text())));
            } else if (token.type() == TokenType.WORD && starts.get(i) && !hasInnerCapital(token.text())) {
                recased.set(i, token.withText(capitalize(token.text())));
            }
        }
        return recased;
    }

    /** Greek in capitals has no accents, which only ICU knows. */
    private String upper(String word) {
        return locale.getLanguage().equals("el") ? UCharacter.toUpperCase(locale, word) : word.toUpperCase(locale);
    }

    private String capitalize(String word) {
        int second = word.offsetByCodePoints(0, 1);
        return word.substring(0, second).toUpperCase(locale) + word.substring(second);
    }
}
