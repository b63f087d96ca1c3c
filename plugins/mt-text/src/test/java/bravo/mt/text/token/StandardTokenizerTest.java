package bravo.mt.text.token;

import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.api.text.Tokenizer;
import bravo.mt.api.text.Verbatim;
import bravo.mt.support.WhitespaceWords;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StandardTokenizerTest {
    @TempDir
    private Path folder;

    private static Tokenizer untrained(String language) {
        return new StandardTokenizer().untrained(language);
    }

    private Tokenizer trained(String language, String text) throws IOException {
        new StandardTokenizer().train(language, text.lines(), folder);
        return new StandardTokenizer().load(language, folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            fr | Qu'a-t-il bu aujourd'hui ? | qu' a -t-il bu aujourd'hui ?
            fr | Donne-le-moi au rendez-vous, peut-être. | donne -le -moi au rendez-vous , peut-être .
            fr_CA | Il dit : « Va-t'en ! » | il dit : “ va -t'en ! ”
            en | I don't know Tom's dog. It's big... | I do n't know Tom 's dog . it 's big ...
            en | "Why?" asked Mr. J. Smith of the U.S. | “ why ? ” asked Mr. J. Smith of the U.S.
            en | Pay $5 (or 10%) for a 3-year-old. | pay $ 5 ( or 10 % ) for a 3-year-old .
            en | Click <b>here</b>, then there. | click <b> here </b> , then there .
            es | ¿Dónde está el Sr. Gómez? ¡Aquí! | ¿ dónde está el Sr. Gómez ? ¡ aquí !
            de | Das ist z.B. ein „Hund“. | das ist z.B. ein “ Hund ” .
            de | Ein Tee- und Kaffeeladen. | ein Tee- und Kaffeeladen .
            it | L'acqua dell'isola. | l' acqua dell' isola .
            tr | İyi günler. | iyi günler .
            zh | 我们喜欢音乐。 | 我们 喜欢 音乐 。
            """)
    void regularTextNeedsNoMarks(String language, String line, String words) {
        Tokenizer tokenizer = untrained(language);
        assertThat(tokenizer.tokenize(line)).isEqualTo(WhitespaceWords.of(words));
        assertThat(tokenizer.tokenizeMarked(line)).isEqualTo(WhitespaceWords.of(words));
        assertThat(tokenizer.detokenize(WhitespaceWords.of(words), "")).isEqualTo(line);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "3,141.59",
                "10 000",
                "12:30",
                "2026-01-31",
                "https://example.org/a_(b)?c=d&e=F",
                "www.example.org",
                "Jo.Lee+x@example.org",
                "%1$s",
                "%.2f",
                "%(name)s",
                "{0}",
                "${HOME}",
                "{{ user }}",
                "<a href=\"x y\">",
                "<br/>",
                "</s>",
                "&amp;",
                "&#233;",
                "👩🏽‍🚀",
                "🇫🇷",
                "❤️",
                "1️⃣"
            })
    void whatIsNoLanguageStaysWholeEvenAmongCapitals(String piece) {
        Tokenizer tokenizer = untrained("fr");
        String line = "VOIR (" + piece + ").";
        List<String> words = tokenizer.tokenize(line);
        assertThat(words).containsExactly("voir", "(", piece.replace(' ', '␣'), ")", ".");
        assertThat(words.stream().map(Verbatim::is)).containsExactly(false, false, true, false, false);
        assertThat(tokenizer.detokenize(words, line)).isEqualTo(line);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Ça va, l'eau ?",
                "Ça va, l’eau\u202f?",
                "ÇA VA, L’EAU\u00a0?",
                " ça\tva,  l'eau?",
                "C\u0327a va, l'eau ?"
            })
    void typographyDoesNotChangeTheWords(String line) {
        assertThat(untrained("fr").tokenize(line)).containsExactly("ça", "va", ",", "l'", "eau", "?");
    }

    @Test
    void aFirstWordTakesItsUsualCase() throws IOException {
        Tokenizer tokenizer = trained("en", "We saw Tom in the UK.\nThe iPhone is his.\nTHE END");
        assertThat(tokenizer.tokenize("Tom left. The end.")).containsExactly("Tom", "left", ".", "the", "end", ".");
        assertThat(tokenizer.tokenize("THE UK IPHONE")).containsExactly("the", "UK", "iPhone");
        assertThat(tokenizer.detokenize(List.of("iPhone", "!"), "")).isEqualTo("iPhone!");
    }

    @Test
    void aClosingSingleQuoteIsNotJoinedToTheNextWordAsAnApostropheIs() throws IOException {
        Tokenizer tokenizer = trained("fr", "Voir %s'ici.\n".repeat(5));
        assertThat(tokenizer.detokenize(WhitespaceWords.of("le ‘ texte ' est là"), "the 'text' is there"))
                .contains("' est là");
    }

    @Test
    void spacingAndQuotesAreLearned() throws IOException {
        Tokenizer tokenizer = trained("fr", "C’est \"bon\" ici\u202f?\n".repeat(5));
        assertThat(tokenizer.detokenize(WhitespaceWords.of("l' eau “ pure ” là ?"), ""))
                .isEqualTo("L’eau \"pure\" là\u202f?");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            IL EST LÀ | he is on it | HE IS ON IT
            il est là. Oui | he is . it is | he is. It is
            On y est | it is on | It is on
            Zorg est là | it is zorg | It is Zorg
            C'est O’Neil ? | is it O'Neil ? | Is it O’Neil?
            Il a 5 ? | is it 5 ? | Is it 5?
            C'est C++ ou x=f(y) | it is C + + on x = f ( y ) | It is C++ on x=f(y)
            Voir <b> ça </b> | on <b> it </b> | On <b> it </b>
            Voir l'%s | it is %s | It is %s
            Il fait -5 | it is - 5 | It is -5
            - Il fait -1,5 | - it is - 1.5 | - It is -1.5
            Pour 20 $ ici | on 20 $ it | On 20 $ it
            Pour +3 $ | on + $ 3 | On +$3
            Pas 70 m | is 70 m n't | Is 70 m n't
            Pas 70 km/h | is 70 km / h n't | Is 70 km/h n't
            Pas %s | is %s n't | Is %s n't
            Pour 20 $ rugby | on 20 $ rugby | On 20 $ rugby
            Pour 100 € | on € 100 | On €100
            Lui - ça | he - it | He - it
            Super😀 | it is 😀 | It is😀
            """)
    void aTranslationFollowsItsInput(String input, String words, String line) throws IOException {
        assertThat(trained("en", "he is on it").detokenize(WhitespaceWords.of(words), input))
                .isEqualTo(line);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a orthodontiste | An orthodontiste
            an cat has a hour | A cat has an hour
            a unicorn or an yak | A unicorn or an yak
            vitamin A is a 8 | Vitamin A is a 8
            """)
    void anArticleSuitsTheNextWordAsFarAsTheTextShows(String words, String line) throws IOException {
        String text = "An owl, a cow, a hat, a house, a hen, a hog, an hour, an urn, an uncle, a unit.\n";
        assertThat(trained("en", text.repeat(3)).detokenize(WhitespaceWords.of(words), ""))
                .isEqualTo(line);
    }

    @Test
    void aWordIsElidedWhereTheTextElidesIt() throws IOException {
        Tokenizer tokenizer = trained("fr", "Pas d'eau, pas de pain.\n".repeat(3));
        assertThat(tokenizer.detokenize(WhitespaceWords.of("pas de encre , pas d' papier"), ""))
                .isEqualTo("Pas d'encre, pas de papier");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Tirarlo es ponérmela. | tirar +lo es poner +me +la .
            Está dándoselos. | está dando +se +los .
            Dejadle oírlo. | dejad +le oír +lo .
            La perla es parte de Marte. | la perla es parte de Marte .
            """)
    void pronounsArePartedFromAKnownVerbAndJoinedAgain(String line, String words) throws IOException {
        Tokenizer tokenizer = trained("es", "tirar poner dando dejad oír par mar");
        assertThat(tokenizer.tokenize(line)).isEqualTo(WhitespaceWords.of(words));
        assertThat(tokenizer.detokenize(WhitespaceWords.of(words), "")).isEqualTo(line);
        assertThat(tokenizer.detokenizeMarked(tokenizer.tokenizeMarked(line.toUpperCase(Locale.ROOT) + " " + line)))
                .isEqualTo(line.toUpperCase(Locale.ROOT) + " " + line);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            fr | la voiture | La voi\u00adtu\u00adre | la voiture
            fr | la voiture | la voi\u200btu\u2060re | la voiture
            fr | la voiture | la\u200bvoiture | la voiture
            fr | ma fille | ma ﬁlle | ma fille
            fr | un œuf | Oeuf | œuf
            fr | un oeuf | un œuf | un oeuf
            fr | un œuf, un oeuf | un oeuf | un oeuf
            fr | eau | Lʼeau | l' eau
            en | do | donʼt | do n't
            uk | мʼясо | мʼясо | м'ясо
            en | a PDF | a ＰＤＦ | a PDF
            el | το άνοιγμα | ΤΟ ΑΝΟΙΓΜΑ | το άνοιγμα
            ja | 開く | ﾃﾞｰﾀを開く | データ を 開く
            ca | la | la col·lecció | la col·lecció
            he | של | צה"ל | צה"ל
            he | של | ה"בית" | ה “ בית ”
            """)
    void anotherSpellingOfAKnownWordIsFound(String language, String training, String line, String words)
            throws IOException {
        Tokenizer tokenizer = trained(language, training);
        assertThat(tokenizer.tokenize(line)).isEqualTo(WhitespaceWords.of(words));
        assertThat(tokenizer.detokenizeMarked(tokenizer.tokenizeMarked(line))).isEqualTo(line);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Zor\u00adglub", "Goethe", "ﬂux", "ＸＹ z", "ﾃﾞｰﾀ"})
    void anUnknownWordKeepsItsSpelling(String word) throws IOException {
        String line = "a " + word;
        assertThat(untrained("en").detokenize(trained("fr", "a b").tokenize(line), line))
                .isEqualTo(line);
    }

    @Test
    void aModelThatWasStoredWithoutInnerMarksGoesOnCuttingAtThem() {
        LanguageConventions stored = LanguageConventions.of("ca");
        stored.whole().clear();
        assertThat(new LanguageTokenizer(stored).tokenize("col·lecció")).containsExactly("col", "·", "lecció");
    }

    @Test
    void greekCapitalsHaveNoAccents() {
        assertThat(untrained("el").detokenize(List.of("άνοιγμα", "αρχείου"), "OPEN FILE"))
                .isEqualTo("ΑΝΟΙΓΜΑ ΑΡΧΕΙΟΥ");
    }

    @Test
    void aPronounWithoutAHostStandsAlone() {
        assertThat(untrained("es").detokenize(WhitespaceWords.of("+lo veo +la"), ""))
                .isEqualTo("Lo veo la");
    }

    @Test
    void anyLineComesBackFromItsMarkedWords() {
        String[] pieces =
                ("a|B|l'|L’|n't|-il|Mr.|É|ß|İ|7|000| | | |\t|\u00a0|\u2028|.|,|?|'|\"|«|»|-|<|>|<a b=|/|{|}|%|s|&|;|@|"
                                + "ｶ|ﾞ|ｰ|ʼ|·|\u200b|http://|￭|_|=|A|␣|😀|\u200d|\ufe0f|\u0301|猫|ไทย|…|\\|$|(|)|𝐀")
                        .split("\\|", -1);
        Random random = new Random(5);
        for (String language : List.of("fr", "en", "tr", "")) {
            Tokenizer tokenizer = untrained(language);
            for (int i = 0; i < 5000; i++) {
                String line = random.ints(random.nextInt(12), 0, pieces.length)
                        .mapToObj(each -> pieces[each])
                        .collect(Collectors.joining());
                List<String> marked = WhitespaceWords.of(String.join(" ", tokenizer.tokenizeMarked(line)));
                assertThat(tokenizer.detokenizeMarked(marked)).isEqualTo(line);
                List<String> words = tokenizer.tokenize(line);
                assertThat(WhitespaceWords.of(String.join(" ", words))).isEqualTo(words);
                assertThat(tokenizer.detokenize(words, line).isEmpty()).isEqualTo(words.isEmpty());
            }
        }
    }
}
