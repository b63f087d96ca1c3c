package bravo.mt.io;

import java.nio.charset.Charset;
import java.util.regex.Pattern;

/** Tells Windows-1252, which holds Latin-1, from other code pages by what their text looks like when read as it. */
final class Windows1252Detector {
    static final Charset CHARSET = Charset.forName("windows-1252");

    /** Text in another script shows as a long run of accented letters and signs; a Western word has at most three. */
    private static final Pattern OTHER_SCRIPT =
            Pattern.compile("\uFFFD|([^\\x00-\\x7f\u00a0«»‘’“”„…–—•·])(?!\\1{3})[^\\x00-\\x7f\u00a0«»‘’“”„…–—•·]{3,}");

    /** Letters of the Central European, DOS and Mac code pages show as signs and capitals inside words. */
    private static final Pattern SIGN_IN_WORD =
            Pattern.compile("(?<=\\p{L})[³¹±¿¶¼¾¥£¯¦¡¢¤‚ƒ†‡ˆ‰‹›˜](?=\\p{L})|(?<=\\p{Ll})[ŽŠŸŒ]|ÿ");

    /** A run of three non-ASCII characters, which may be a short Russian word. */
    private static final Pattern BARE_WORD = Pattern.compile("(?<!\\p{L})[À-ÿ]{3}(?!\\p{L})");

    /** A suspicious pattern counts if it occurs more than once in this many non-ASCII characters. */
    private static final int RARE = 16;

    private Windows1252Detector() {}

    /** Whether a sample, read as Windows-1252, could be in a Western European language. */
    static boolean isLikely(String sample) {
        long high = sample.chars().filter(c -> c >= 0x80).count();
        long odd = covered(OTHER_SCRIPT, sample) + covered(SIGN_IN_WORD, sample) + covered(BARE_WORD, sample);
        boolean turkish = count(sample, "ýþð") * RARE > high && count(sample, "áíóúæ") * RARE < high;
        boolean czech = Math.min(count(sample, "ø"), count(sample, "ì")) * RARE * 2 > high;
        boolean hungarian = count(sample, "õ") * RARE * 2 > high
                && count(sample, "ãç") * RARE < high
                && count(sample, "áé") > count(sample, "õ");
        return odd * RARE <= high && !turkish && !czech && !hungarian;
    }

    /** Whether one line is plainly in another script, or has a byte that Windows-1252 does not use. */
    static boolean excludes(String line) {
        return line.indexOf('\uFFFD') >= 0 || covered(OTHER_SCRIPT, line) * 3 > line.length();
    }

    /** Whether valid UTF-8 is too regular to be Western text by chance, as an é, a no-break space and a » are. */
    static boolean isSurelyUtf8(String line) {
        return line.chars().anyMatch(c -> (c >= 0x80 && c < 0x180) || (c >= 0x2000 && c < 0x2100))
                || line.chars().filter(c -> c >= 0x80).count() > 1;
    }

    private static long covered(Pattern pattern, String text) {
        return pattern.matcher(text)
                .results()
                .mapToLong(match -> match.end() - match.start())
                .sum();
    }

    private static long count(String text, String letters) {
        return text.chars().filter(c -> letters.indexOf(c) >= 0).count();
    }
}
