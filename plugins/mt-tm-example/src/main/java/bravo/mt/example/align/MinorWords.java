package bravo.mt.example.align;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import bravo.mt.example.dictionary.GuessedLanguages;
import bravo.mt.support.WhitespaceWords;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The source words that an alignment may elide, and the target words that it may insert, in lower case. */
record MinorWords(Set<String> elidable, Set<String> insertable) {
    /** The lists that are shipped for two languages, with some more words. */
    static MinorWords of(GuessedLanguages languages, List<String> elidable, List<String> insertable)
            throws IOException {
        Properties lists = new Properties();
        try (InputStream in = requireNonNull(MinorWords.class.getResourceAsStream("minor-words.properties"))) {
            lists.load(new InputStreamReader(in, UTF_8));
        }
        return new MinorWords(
                union(lists.getProperty(languages.source().code() + ".elidable", ""), elidable),
                union(lists.getProperty(languages.target().code() + ".insertable", ""), insertable));
    }

    private static Set<String> union(String shipped, List<String> more) {
        return Stream.concat(WhitespaceWords.of(shipped).stream(), more.stream())
                .map(word -> word.toLowerCase(Locale.ROOT))
                .collect(Collectors.toUnmodifiableSet());
    }
}
