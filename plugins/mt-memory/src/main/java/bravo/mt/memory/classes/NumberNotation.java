package bravo.mt.memory.classes;

import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.api.text.Verbatim;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * The equivalence class of numbers, which are translated by converting their decimal and thousands separators.
 *
 * @param sourceMarks the source language's decimal mark and its mark for thousands; empty if they are not known
 * @param targetMarks the same for the target language
 */
record NumberNotation(String sourceMarks, String targetMarks) {
    private static final String SPACES = "\u00a0\u202f" + Verbatim.INNER_SPACE;
    private static final Pattern NUMBER = Pattern.compile("[0-9]++(?:[.," + SPACES + "][0-9]++)*+");

    static NumberNotation of(LanguagePair languages) {
        return new NumberNotation(marks(languages.source()), marks(languages.target()));
    }

    static boolean isNumber(String word) {
        return !word.isEmpty()
                && Character.isDigit(word.charAt(0))
                && NUMBER.matcher(word).matches();
    }

    /** The number in the target's notation, if its reading is certain, and then as it stands. */
    List<String> translations(String number) {
        String converted = converted(number);
        return converted.equals(number) ? List.of(number) : List.of(converted, number);
    }

    private String converted(String number) {
        if (sourceMarks.isEmpty() || targetMarks.isEmpty() || sourceMarks.equals(targetMarks)) {
            return number;
        }
        int point = number.indexOf(sourceMarks.charAt(0));
        String whole = point < 0 ? number : number.substring(0, point);
        String fraction = point < 0 ? "" : number.substring(point + 1);
        String thousands = "[" + SPACES + sourceMarks.charAt(1) + "]";
        boolean grouped = whole.matches("[1-9][0-9]{0,2}(?:" + thousands + "[0-9]{3})++");
        // Writers often borrow the other notation's thousands, so 1,500 in French may be 1.5 or 1500.
        boolean doubtful = fraction.length() == 3 && whole.matches("[1-9][0-9]{0,2}");
        if (doubtful || !fraction.matches("[0-9]*") || !(grouped || whole.matches("[0-9]+"))) {
            return number;
        }
        return whole.replaceAll(thousands, targetMarks.substring(1))
                + (point < 0 ? "" : targetMarks.charAt(0) + fraction);
    }

    private static String marks(String language) {
        Locale locale = Locale.forLanguageTag(language.replace('_', '-'));
        if (locale.getLanguage().isEmpty()
                || Arrays.stream(NumberFormat.getAvailableLocales())
                        .noneMatch(known -> known.getLanguage().equals(locale.getLanguage()))) {
            return "";
        }
        DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(locale);
        String marks = "" + symbols.getDecimalSeparator() + symbols.getGroupingSeparator();
        return marks.matches("[.,][.," + SPACES + "]") ? marks.replace('\u202f', '\u00a0') : "";
    }
}
