package bravo.mt.translator.search;

import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.api.Job;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.lm.LanguageModelTrainer;
import bravo.mt.api.search.Decoder;
import bravo.mt.api.search.Engine;
import bravo.mt.api.search.Feature;
import bravo.mt.api.search.Option;
import bravo.mt.api.search.Scoring;
import bravo.mt.api.search.Translation;
import bravo.mt.api.text.Text;
import bravo.mt.api.text.Tokenizer;
import bravo.mt.config.plugin.PluginCatalog;
import bravo.mt.shield.quantity.NumberFormats;
import bravo.mt.shield.quantity.QuantityRules;
import bravo.mt.support.WhitespaceWords;
import bravo.mt.text.token.StandardTokenizer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantitySearchTest {
    private static PluginCatalog catalog;
    private static LanguageModel languageModel;

    private record Phrase(int[] positions, List<String> words) implements Option {}

    /** Proposes phrases that are given as {@code source>target;source>target}, at no cost. */
    private record Table(String phrases) implements Engine {
        @Override
        public List<Option> propose(List<String> input) {
            List<Option> options = new ArrayList<>();
            for (String phrase : phrases.split(";", -1)) {
                List<String> source = WhitespaceWords.of(phrase.substring(0, phrase.indexOf('>')));
                int at = Collections.indexOfSubList(input, source);
                options.add(new Phrase(
                        IntStream.range(at, at + source.size()).toArray(),
                        WhitespaceWords.of(phrase.substring(phrase.indexOf('>') + 1))));
            }
            return options;
        }

        @Override
        public List<Feature> features() {
            return List.of();
        }

        @Override
        public Scoring prepare(List<String> input, List<Option> options) {
            return new Scoring() {};
        }
    }

    @BeforeAll
    static void train(@TempDir Path folder) throws IOException {
        catalog = new PluginCatalog(List.of());
        LanguageModelTrainer ngrams = catalog.get(LanguageModelTrainer.class, "ngram");
        ngrams.train(Text.of("a b c a b d", "b a d d c"), Text.of(), folder, Job.silent(1));
        languageModel = ngrams.load(folder);
    }

    private static ChartTranslator search(String phrases, String decoder, QuantityRules rules) {
        Map<String, Engine> engines = Map.of("table", new Table(phrases));
        return ChartTranslator.of(engines, languageModel, List.of(), catalog.get(Decoder.class, decoder), 1, Map.of())
                .withRules(rules);
    }

    /** Every translation that the search can reach. */
    private static List<String> all(String from, String to, String line, String phrases, NumberFormats formats) {
        Tokenizer target = new StandardTokenizer().untrained(to);
        return search(phrases, "cube", new QuantityRules(new LanguagePair(from, to), formats, true))
                .translate(
                        new StandardTokenizer().untrained(from).tokenize(line),
                        200,
                        false,
                        words -> target.detokenize(words, line))
                .stream()
                .map(Translation::text)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fr | en | - oui | ->falling;oui>yes | - yes
            fr | en | oui/non | />ratio;oui>yes;non>no;oui / non>yes or no | yes/no
            fr | en | oui & non | &>;oui>yes;non>no | yes & no
            fr | en | oui¹ | ¹>1;oui>yes | yes¹
            fr | en | -20 euros | ->falling;20>twenty;euros>euros;euros>dollars;euros> | -20 euros
            fr | en | 30 km | km>miles;30 km>20 km;30>- 30 | 30 km
            fr | en | 90 km/h | km>miles;/>ratio;h>p.m. | 90 km/h
            fr | en | 14 h 30 | h>past;14 h 30>2:30 | 14 h 30
            fr | en | 3 - 5 °C | ->to;°>degrees | 3 - 5 °C
            fr | en | 3 à 5 h | à>to | 3 to 5 h
            fr | en | oui : non | :>,;oui>yes;non>no | yes: no
            fr | en | 01 23 45 67 | 23>x | 01 23 45 67
            fr | en | kilomètres | kilomètres>miles | kilometers
            fr | en | oui | oui>7;oui>yes | yes
            fr | en | 1,250 kg | kg>pounds | 1.250 kg
            fr | en | -12 000,5 € | €>$ | -12,000.5 €
            fr | en | 1,5-2,5kg | 1,5-2,5kg>light | 1.5-2.5kg
            en | de | $1,250.50 | $>Euro | $1.250,50
            en | fr | 2.5 km | km>miles | 2,5 km
            en | fr | 2.5 | 2.5>deux | 2.5
            es | en | 1,250 kg | kg>pounds | 1,250 kg
            es-ES | en | 1,250 kg | kg>pounds | 1.250 kg
            de | en | 192.168.100.200 | 192.168.100.200>x | 192.168.100.200
            qq | en | 1,250 kg | kg>pounds | 1,250 kg
            en | ru | 30 km | km>миль;km>км | 30 км
            ru | en | — | —>is | Is
            """)
    void noOddPhraseAndNoOrderBreaksAQuantityOrASymbol(
            String from, String to, String line, String phrases, String only) {
        assertThat(all(from, to, line, phrases, NumberFormats.TARGET)).containsExactly(only);
    }

    @Test
    void aQuantityMovesAsAWhole() {
        assertThat(all("fr", "en", "sac -5 kg", "sac>bag", NumberFormats.TARGET))
                .containsExactlyInAnyOrder("bag -5 kg", "-5 kg bag");
    }

    @Test
    void aSettingKeepsNumbersAsTyped() {
        assertThat(all("fr", "en", "1,250 kg", "kg>pounds", NumberFormats.SOURCE))
                .containsExactly("1,250 kg");
    }

    @Test
    void inTokenizedTextASymbolMayBePartOfAWord() {
        QuantityRules rules = new QuantityRules(new LanguagePair("fr", "en"), NumberFormats.TARGET, false);
        assertThat(search("là - bas>there", "stack", rules)
                        .translate(List.of("là", "-", "bas"), 1, false, words -> String.join(" ", words))
                        .get(0)
                        .text())
                .isEqualTo("there");
    }
}
