package bravo.mt.shield.quantity;

import static java.nio.charset.StandardCharsets.UTF_8;

import bravo.mt.support.WhitespaceWords;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;

/**
 * The units of {@code units.properties}, such as {@code length/kilometer}, and their international symbols.
 *
 * @param unitOf each symbol's unit
 * @param rangeWords the words that join two numbers, as in "3 to 5" and "3 x 5"
 */
record UnitSymbols(List<String> units, Map<String, String> unitOf, List<String> rangeWords) {
    /** Leaves out the symbols that are common words in the language. */
    static UnitSymbols of(String language) {
        Properties data = new Properties();
        try (InputStream in = Objects.requireNonNull(UnitSymbols.class.getResourceAsStream("units.properties"))) {
            data.load(new InputStreamReader(in, UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        List<String> units = data.stringPropertyNames().stream()
                .filter(key -> key.contains("/"))
                .sorted()
                .toList();
        Map<String, String> unitOf = new HashMap<>();
        units.forEach(unit -> WhitespaceWords.of(data.getProperty(unit)).forEach(symbol -> unitOf.put(symbol, unit)));
        WhitespaceWords.of(data.getProperty("words." + language, "")).forEach(unitOf::remove);
        return new UnitSymbols(units, unitOf, WhitespaceWords.of(data.getProperty("ranges." + language, "") + " x"));
    }

    /** What a unit measures, such as {@code length}. */
    static String typeOf(String unit) {
        return unit.substring(0, unit.indexOf('/'));
    }
}
