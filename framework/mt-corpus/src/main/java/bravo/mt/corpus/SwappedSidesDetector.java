package bravo.mt.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;

import bravo.mt.support.WhitespaceWords;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;

/** Sees whether the two sides of a corpus have changed places, from the common words that a resource lists. */
final class SwappedSidesDetector {
    private static final int SAMPLE = 500;
    private static final int LEAST_HITS = 10;
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{M}]+");

    private SwappedSidesDetector() {}

    /** Whether each listed language's words are far commoner on the other side than on its own. */
    static boolean isSwapped(RawBitext text, TranslationDirection languages) throws IOException {
        Properties lists = new Properties();
        try (InputStream in =
                Objects.requireNonNull(SwappedSidesDetector.class.getResourceAsStream("common-words.properties"))) {
            lists.load(new InputStreamReader(in, UTF_8));
        }
        Set<String> source = words(lists, languages.source());
        Set<String> target = words(lists, languages.target());
        long right = hits(text.source(), source, target) + hits(text.target(), target, source);
        long wrong = hits(text.source(), target, source) + hits(text.target(), source, target);
        return wrong >= LEAST_HITS && wrong > 3 * right;
    }

    private static Set<String> words(Properties lists, String language) {
        String code = language.toLowerCase(Locale.ROOT).replaceFirst("[-_].*", "");
        return Set.copyOf(WhitespaceWords.of(lists.getProperty(code, "")));
    }

    private static long hits(List<String> lines, Set<String> words, Set<String> except) {
        return lines.stream()
                .limit(SAMPLE)
                .flatMap(line -> BETWEEN_WORDS.splitAsStream(line.toLowerCase(Locale.ROOT)))
                .filter(word -> words.contains(word) && !except.contains(word))
                .count();
    }
}
