package bravo.mt.eval;

import java.util.Locale;

/** Applies the setting {@code lowercase}, which most metrics have, and spells it for a signature. */
public final class CaseFolding {
    private CaseFolding() {}

    public static String apply(boolean lowercase, String sentence) {
        return lowercase ? sentence.toLowerCase(Locale.ROOT) : sentence;
    }

    public static String signature(boolean lowercase) {
        return lowercase ? "case:lc" : "case:mixed";
    }
}
