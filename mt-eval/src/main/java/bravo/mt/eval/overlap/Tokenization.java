package bravo.mt.eval.overlap;

import bravo.mt.eval.MetricWhitespace;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** How a metric finds words: sacreBLEU's {@code 13a}, {@code intl}, {@code char} and {@code none}. */
public enum Tokenization {
    MTEVAL,
    INTL,
    CHAR,
    NONE;

    private static final Pattern AFTER_NON_DIGIT = Pattern.compile("(\\P{N})(\\p{P})");
    private static final Pattern BEFORE_NON_DIGIT = Pattern.compile("(\\p{P})(\\P{N})");
    private static final Pattern SYMBOL = Pattern.compile("\\p{S}");

    public List<String> words(String sentence) {
        return switch (this) {
            case MTEVAL -> BleuTokenizer.tokenize(sentence);
            case INTL -> MetricWhitespace.split(international(sentence.stripTrailing()));
            case CHAR ->
                sentence.codePoints()
                        .filter(letter -> !MetricWhitespace.isSpace(letter))
                        .mapToObj(Character::toString)
                        .toList();
            case NONE -> MetricWhitespace.split(sentence);
        };
    }

    public String signature() {
        return "tok:" + (this == MTEVAL ? "13a" : name().toLowerCase(Locale.ROOT));
    }

    private static String international(String sentence) {
        String spaced = AFTER_NON_DIGIT.matcher(sentence).replaceAll("$1 $2 ");
        return SYMBOL.matcher(BEFORE_NON_DIGIT.matcher(spaced).replaceAll(" $1 $2"))
                .replaceAll(" $0 ");
    }
}
