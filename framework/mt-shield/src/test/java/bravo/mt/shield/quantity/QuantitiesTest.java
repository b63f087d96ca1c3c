package bravo.mt.shield.quantity;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantitiesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            fr | Il fait -5 °C à 14 h 30. | -5 °C;14 h 30
            fr | De 10 à 12,5 %, soit 1 200 € - 3 fois. | 10;12,5 %;1 200 €;3
            fr | Le 31/01/2026, 20 m² à 90 km/h | 31/01/2026;20 m²;90 km/h
            fr | 3 t-shirts, 10 l'an et 5 kilomètres | 3;10;5 kilomètres
            en | H1N1 cost -$5.50 in the 1990s | -$5.50;1990
            es | En 1990 ha llovido | 1990
            zh | 有30公里远 | 30公里
            """)
    void aQuantityIsFoundWithItsSignAndUnit(String language, String line, String quantities) {
        assertThat(Quantities.find(line, language).stream().map(each -> line.substring(each.from(), each.to())))
                .containsExactly(quantities.split(";", -1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1,250 kg | 1.250 kg | true
            1,250 kg | 1,250 kg | false
            12 000 $ | $12,000 | true
            14 h 30 | 14:30 | true
            30 km | 30 kilometers | true
            9 heures | 9 o'clock | true
            2.4 | 2.4 | true
            30 km | 30 miles | false
            30 km | 30 | false
            −20 euros | 20 euros | false
            """)
    void aFrenchQuantityMatchesTheEnglishOneThatSaysTheSame(String french, String english, boolean same) {
        List<Quantity> translated = Quantities.find(english, "en");
        assertThat(Quantities.find(french, "fr").get(0).matches(translated.get(0)))
                .isEqualTo(same);
    }
}
