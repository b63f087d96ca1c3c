package bravo.mt.translator.check;

import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.shield.protect.ProtectedText;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The checks without a model. */
class TranslationChecksTest {
    private static final TranslationChecks FRENCH = checks("fr", "en");

    private static TranslationChecks checks(String from, String to) {
        return new TranslationChecks(new LanguagePair(from, to), ProtectedText.standard(), line -> List.of(), null);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            Il pèse 1,250 kg.                 | It weighs 1.250 kg.
            Il coûte 1 250,50 €.              | It costs €1,250.50.
            Il fait −5 °C.                    | It is -5°C.
            Il a 1,5 million d'euros.         | He has €1.5 million.
            Il a 21 chats.                    | He has twenty-one cats.
            Elle a trois chats.               | She has 3 cats.
            Viens à 14 h 30.                  | Come at 2:30 p.m.
            Il en faut de 3 à 5.              | It takes 3-5.
            Né le 24/12/2020.                 | Born on 12/24/2020.
            Fais <b>20</b> km.                | Do <b>20 km</b>.
            Une <i>voiture</i> <b>rouge</b>.  | A <b>red</b> <i>car</i>.
            Copie %s vers %d.                 | To %2$d copy %1$s.
            Zorglub voit la table de Marie.   | Zorglub sees Marie's table.
            Il a un taxi.                     | He has a taxi.
            Ouvre /home/marie/maison.txt ici. | Open /home/marie/maison.txt here.
            {n, plural, one {# chat} many {# de chats} other {# chats}} | {n, plural, one {# cat} other {# cats}}
            """)
    void aFaithfulTranslationPasses(String source, String translation) {
        assertThat(FRENCH.check(source, translation)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            Il reste -20 euros.    | There are 20 euros.     | the number '-20 euros' has become '20 euros'
            Elle est à 30 km.      | It is 30 miles.         | the number '30 km' has become '30 miles'
            1,250 kg | 1,250 kg | the number '1,250 kg' means something else in the target language
            Viens à 14 h 30.       | Come at 3:30 p.m.       | the number '14 h 30' has become '3:30'
            Elle est à 5 km.       | It is five miles.       | the number '5 km' is missing
            Il a 12 chats.         | He has cats.            | the number '12' is missing
            Il a des chats.        | He has 12 cats.         | the number '12' is added
            Un <b>chien</b>.       | A <b>dog.               | the tag '</b>' is missing
            Un <g0>chien</g0>.     | A</g0> <g0>dog.         | the tag '</g0>' is out of order
            Un <b>chien</b>.       | A dog <b> </b>.         | the tag '<b>' encloses nothing
            Bonjour $nom.          | Hello $name.            | the placeholder '$nom' has become '$name'
            Copie %s vers %s.      | Copy %s.                | the placeholder '%s' is missing
            La voiture de ma sœur. | The voiture of my sœur. | 'voiture', 'sœur' are not translated
            {n,plural,other{#}} | {x,plural,other{#}} | the placeholder '{n, plural, …}' has become '{x, plural, …}'
            """)
    void aDifferenceIsNamed(String source, String translation, String message) {
        assertThat(FRENCH.check(source, translation)).map(Finding::message).containsExactly(message);
    }

    @Test
    void aNumberWhoseReadingIsUncertainMayBeCopiedOrConverted() {
        TranslationChecks spanish = checks("es", "en");
        assertThat(spanish.check("Son 1.250 perros.", "They are 1,250 dogs.")).isEmpty();
        assertThat(spanish.check("Son 1.250 perros.", "They are 1.250 dogs.")).isEmpty();
        assertThat(spanish.check("Son 1.250 perros.", "They are 1,520 dogs.")).hasSize(1);
    }

    @Test
    void aWordInAnotherScriptIsUntranslatedEvenIfItIsAName() {
        assertThat(checks("ja", "en").check("ファイルを3個開く", "Open 3 ファイル"))
                .map(Finding::message)
                .containsExactly("'ファイル' is not translated");
        assertThat(checks("ru", "en").check("Иван спит.", "Иван is sleeping.")).hasSize(1);
        assertThat(checks("en", "ja").check("Open it in Firefox.", "Firefoxで開く"))
                .isEmpty();
    }

    @Test
    void whereNoWordsAreKnownOnlyARunOfCopiedWordsIsFlagged() {
        TranslationChecks intoFrench = checks("en", "fr");
        assertThat(intoFrench.check("The table is red.", "La table est rouge.")).isEmpty();
        assertThat(intoFrench.check("The black dog sleeps.", "Le black dog dort."))
                .hasSize(1);
    }

    @Test
    void aDocumentsCodeMustBeKeptAndIsNotAnUntranslatedWord() {
        List<String> code = List.of("petit chien");
        assertThat(FRENCH.check("Tape petit chien ici.", "Type petit chien here.", code))
                .isEmpty();
        assertThat(FRENCH.check("Tape petit chien ici.", "Type small dog here.", code))
                .map(Finding::kind)
                .containsExactly(Finding.Kind.PLACEHOLDER);
    }
}
