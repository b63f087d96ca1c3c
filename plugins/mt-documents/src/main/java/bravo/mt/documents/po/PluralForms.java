package bravo.mt.documents.po;

import bravo.mt.io.LanguageCodes;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The value of a catalog's Plural-Forms field. */
record PluralForms(String field) {
    private static final Pattern COUNT = Pattern.compile("nplurals\\s*=\\s*([1-9])\\b");
    private static final String FEW = "n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2";

    /** A catalog's own rule if it has one, or else the usual one for a language. */
    static PluralForms of(String field, String language) {
        return new PluralForms(COUNT.matcher(field).find() ? field : usual(LanguageCodes.normal(language)));
    }

    int count() {
        Matcher count = COUNT.matcher(field);
        return count.find() ? Integer.parseInt(count.group(1)) : 2;
    }

    /** Whether a form translates the singular. One that also serves for 21, as in Russian, does not. */
    boolean isSingular(int form) {
        String rule = field.replaceAll("[ ()]", "");
        return count() > 1
                && !rule.matches(".*plural=n%10+[=!]=1.*")
                && form == (rule.contains("plural=n==0?0:") ? 1 : 0);
    }

    private static String usual(String language) {
        return switch (language.equals("pt-br") ? "fr" : language.replaceFirst("-.*", "")) {
            case "ja", "ko", "zh", "vi", "th", "id", "ms" -> rule(1, "0");
            case "fr", "oc", "fa" -> rule(2, "n > 1");
            case "ru", "uk", "be", "sr", "hr", "bs" -> rule(3, "n%10==1 && n%100!=11 ? 0 : " + FEW);
            case "pl" -> rule(3, "n==1 ? 0 : " + FEW);
            case "cs", "sk" -> rule(3, "n==1 ? 0 : n>=2 && n<=4 ? 1 : 2");
            case "ro" -> rule(3, "n==1 ? 0 : n==0 || (n%100>0 && n%100<20) ? 1 : 2");
            case "lt" -> rule(3, "n%10==1 && n%100!=11 ? 0 : n%10>=2 && (n%100<10 || n%100>=20) ? 1 : 2");
            case "lv" -> rule(3, "n%10==1 && n%100!=11 ? 0 : n!=0 ? 1 : 2");
            case "sl" -> rule(4, "n%100==1 ? 0 : n%100==2 ? 1 : n%100==3 || n%100==4 ? 2 : 3");
            case "ar" -> rule(6, "n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n%100>=3 && n%100<=10 ? 3 : n%100>=11 ? 4 : 5");
            default -> rule(2, "n != 1");
        };
    }

    private static String rule(int count, String expression) {
        return "nplurals=" + count + "; plural=(" + expression + ");";
    }
}
