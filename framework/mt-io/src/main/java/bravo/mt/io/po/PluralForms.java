package bravo.mt.io.po;

import bravo.mt.io.LanguageCodes;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** A catalog's Plural-Forms field, which tells which of a message's translations is shown for a number. */
public final class PluralForms {
    private static final Pattern COUNT = Pattern.compile("nplurals\\s*=\\s*([1-9]\\d?)\\b");
    private static final Pattern FORMULA = Pattern.compile("\\bplural\\s*=([^;]*)");
    private static final String FEW = "n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2";

    /** Like msgfmt, we try a formula on the numbers up to this. */
    private static final int LARGEST = 1000;

    /** A form that serves this many numbers must show the number, or msgfmt refuses it. */
    private static final int MANY = 5;

    private final String field;
    private final int count;

    /** The form for each number. */
    private final int[] forms;

    private PluralForms(String field, int count, int[] forms) {
        this.field = field;
        this.count = count;
        this.forms = forms;
    }

    /** A catalog's own rule if it has a valid one, or else the usual one for a language. */
    public static PluralForms of(String field, String language) {
        return parse(field)
                .or(() -> parse(usual(LanguageCodes.normal(language))))
                .orElseThrow();
    }

    /** The field's value. */
    public String field() {
        return field;
    }

    public int count() {
        return count;
    }

    /** The form for 1. */
    public int singular() {
        return forms[1];
    }

    /** The form for the first numbers above 1, other than a dual. It is the singular in a language with one form. */
    public int plural() {
        return IntStream.range(2, LARGEST)
                .filter(n -> forms[n] != singular() && forms[n] == forms[n + 1])
                .map(n -> forms[n])
                .findFirst()
                .orElse(singular());
    }

    /** Whether a form serves many numbers, as the Russian singular does: 1, 21, 31 and so on. */
    public boolean servesMany(int form) {
        return Arrays.stream(forms).filter(each -> each == form).count() >= MANY;
    }

    private static Optional<PluralForms> parse(String field) {
        Matcher count = COUNT.matcher(field);
        Matcher formula = FORMULA.matcher(field);
        if (!count.find() || !formula.find()) {
            return Optional.empty();
        }
        try {
            int size = Integer.parseInt(count.group(1));
            LongUnaryOperator rule = PluralFormula.parse(formula.group(1));
            int[] forms = LongStream.rangeClosed(0, LARGEST)
                    .map(rule)
                    .mapToInt(Math::toIntExact)
                    .toArray();
            return Arrays.stream(forms).allMatch(form -> form >= 0 && form < size)
                    ? Optional.of(new PluralForms(field, size, forms))
                    : Optional.empty();
        } catch (IllegalArgumentException | ArithmeticException invalid) {
            return Optional.empty();
        }
    }

    private static String usual(String language) {
        return switch (language.equals("pt-br") ? "fr" : language.replaceFirst("-.*", "")) {
            case "ja", "ko", "zh", "vi", "th", "id", "ms", "km", "lo", "my" -> rule(1, "0");
            case "fr", "oc", "fa" -> rule(2, "n > 1");
            case "ru", "uk", "be", "sr", "hr", "bs" -> rule(3, "n%10==1 && n%100!=11 ? 0 : " + FEW);
            case "pl" -> rule(3, "n==1 ? 0 : " + FEW);
            case "cs", "sk" -> rule(3, "n==1 ? 0 : n>=2 && n<=4 ? 1 : 2");
            case "ro" -> rule(3, "n==1 ? 0 : n==0 || (n%100>0 && n%100<20) ? 1 : 2");
            case "lt" -> rule(3, "n%10==1 && n%100!=11 ? 0 : n%10>=2 && (n%100<10 || n%100>=20) ? 1 : 2");
            case "lv" -> rule(3, "n%10==1 && n%100!=11 ? 0 : n!=0 ? 1 : 2");
            case "sl" -> rule(4, "n%100==1 ? 0 : n%100==2 ? 1 : n%100==3 || n%100==4 ? 2 : 3");
            case "is", "mk" -> rule(2, "n%10!=1 || n%100==11");
            case "ga" -> rule(5, "n==1 ? 0 : n==2 ? 1 : n>=3 && n<=6 ? 2 : n>=7 && n<=10 ? 3 : 4");
            case "ar" -> rule(6, "n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n%100>=3 && n%100<=10 ? 3 : n%100>=11 ? 4 : 5");
            default -> rule(2, "n != 1");
        };
    }

    private static String rule(int count, String expression) {
        return "nplurals=" + count + "; plural=(" + expression + ");";
    }
}
