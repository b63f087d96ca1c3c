package bravo.mt.words;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;

/** A shipped file of named lists, whose words are separated by spaces. */
record WordLists(Properties lists) {
    static WordLists read(String resource) {
        try (InputStream in = Objects.requireNonNull(WordLists.class.getResourceAsStream(resource))) {
            Properties lists = new Properties();
            lists.load(new InputStreamReader(in, StandardCharsets.UTF_8));
            return new WordLists(lists);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A list's words; none if there is no such list. */
    Set<String> get(String name) {
        String list = lists.getProperty(name, "");
        return list.isEmpty() ? Set.of() : Set.copyOf(List.of(list.split(" +")));
    }
}
