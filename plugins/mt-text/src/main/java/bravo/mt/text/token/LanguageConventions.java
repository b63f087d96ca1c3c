package bravo.mt.text.token;

import static java.nio.charset.StandardCharsets.UTF_8;

import bravo.mt.api.store.StoredFormat;
import bravo.mt.api.store.StoredInput;
import bravo.mt.support.WhitespaceWords;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The rules for tokenizing and detokenizing one language. The sets and the keys of {@code cases} are in lower case.
 *
 * @param elisions shortened words that join the next one, such as French l'
 * @param clitics endings that are split off at a hyphen or an apostrophe, such as English n't
 * @param enclitics pronouns that are written into a word with no hyphen or apostrophe
 * @param hosts the endings of the words that take enclitics
 * @param whole words that only seem to have an elision or a clitic, and the marks that do not cut a word
 * @param before the white space before a symbol, if it has a rule
 * @param after the white space after a symbol, if it has a rule
 * @param written how the apostrophe and the quotes are written
 * @param cases each known word's usual casing
 */
record LanguageConventions(
        Locale locale,
        Set<String> elisions,
        Set<String> clitics,
        Set<String> enclitics,
        Set<String> hosts,
        Set<String> whole,
        Set<String> abbreviations,
        Map<String, String> before,
        Map<String, String> after,
        Map<String, String> written,
        Map<String, String> cases,
        SandhiRules variants) {
    private static final StoredFormat FORMAT = new StoredFormat("conventions", 1);

    /** The default data file, amended by the language's own if it has one. */
    static LanguageConventions of(String language) {
        Locale locale = Locale.forLanguageTag(language.replace('_', '-'));
        Properties data = new Properties();
        read("default", data);
        read(locale.getLanguage(), data);
        List<String> quotes = list(data, "quotes");
        Map<String, String> cases = new HashMap<>();
        list(data, "cased").forEach(word -> cases.put(word.toLowerCase(locale), word));
        return new LanguageConventions(
                locale,
                new HashSet<>(list(data, "elisions")),
                new HashSet<>(list(data, "clitics")),
                new HashSet<>(list(data, "enclitics")),
                new HashSet<>(list(data, "hosts")),
                new HashSet<>(
                        WhitespaceWords.of(data.getProperty("whole", "") + " " + data.getProperty("inner-marks"))),
                new HashSet<>(list(data, "abbreviations")),
                gaps(data, "before"),
                gaps(data, "after"),
                Map.of(
                        Token.OPENING_QUOTE, quotes.get(0),
                        Token.CLOSING_QUOTE, quotes.get(1),
                        Token.OPENING_SINGLE_QUOTE, quotes.get(2),
                        Token.APOSTROPHE, data.getProperty("apostrophe")),
                cases,
                SandhiRules.of(list(data, "variants")));
    }

    static LanguageConventions load(Path file) throws IOException {
        return FORMAT.read(
                file,
                in -> new LanguageConventions(
                        Locale.forLanguageTag(in.readString()),
                        readSet(in),
                        readSet(in),
                        readSet(in),
                        readSet(in),
                        readSet(in),
                        readSet(in),
                        readMap(in),
                        readMap(in),
                        readMap(in),
                        readMap(in),
                        new SandhiRules(readMap(in), readMap(in))));
    }

    /** Stores the data file's part too, so that a model's tokens never change with Bravo's version. */
    void save(Path file) throws IOException {
        FORMAT.write(file, out -> {
            out.writeString(locale.toLanguageTag());
            for (Set<String> set : List.of(elisions, clitics, enclitics, hosts, whole, abbreviations)) {
                out.writeString(String.join(" ", new TreeSet<>(set)));
            }
            for (Map<String, String> map :
                    List.of(before, after, written, cases, variants.groups(), variants.choices())) {
                out.writeInt(map.size());
                for (Map.Entry<String, String> entry : new TreeMap<>(map).entrySet()) {
                    out.writeString(entry.getKey());
                    out.writeString(entry.getValue());
                }
            }
        });
    }

    private static Set<String> readSet(StoredInput in) throws IOException {
        return new HashSet<>(WhitespaceWords.of(in.readString()));
    }

    private static Map<String, String> readMap(StoredInput in) throws IOException {
        int size = in.readInt();
        Map<String, String> map = new HashMap<>(2 * size);
        for (int i = 0; i < size; i++) {
            map.put(in.readString(), in.readString());
        }
        return map;
    }

    private static void read(String name, Properties data) {
        try (InputStream stream = LanguageConventions.class.getResourceAsStream(name + ".properties")) {
            if (stream != null) {
                data.load(new InputStreamReader(stream, UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Map<String, String> gaps(Properties data, String side) {
        Map<String, String> gaps = new HashMap<>();
        list(data, "no-space-" + side).forEach(symbol -> gaps.put(symbol, ""));
        list(data, "space-" + side).forEach(symbol -> gaps.put(symbol, " "));
        return gaps;
    }

    private static List<String> list(Properties data, String key) {
        return WhitespaceWords.of(data.getProperty(key, ""));
    }
}
