package bravo.mt.words;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class LanguageTest {
    private final Language english = new Language("en-GB");

    @Test
    void formsOfAWordShareAStem() {
        assertThat(english.stem("amendments")).isEqualTo("amend");
        assertThat(new Language("FR_ca").stem("chevaux")).isEqualTo("cheval");
        assertThat(new Language("de").stem("häuser")).isEqualTo("haus");
    }

    @Test
    void regularAndIrregularFormsHaveTheirRootsSenses() {
        assertThat(english.senses("went")).isNotEmpty().isSubsetOf(english.senses("go"));
        assertThat(english.senses("geese")).isNotEmpty().isSubsetOf(english.senses("goose"));
        assertThat(english.senses("churches")).isNotEmpty().isSubsetOf(english.senses("church"));
    }

    @Test
    void theFirstAndLastWordsOfAnIndexAreFoundAndNothingBeyond() {
        assertThat(List.of("'hood", "zyrian"))
                .noneMatch(word -> english.senses(word).isEmpty());
        assertThat(List.of("", "!", "zzzz", "été", "two words"))
                .allMatch(word -> english.senses(word).isEmpty());
    }

    @Test
    void synonymsShareASense() {
        assertThat(english.senses("bought")).containsAnyElementsOf(english.senses("purchases"));
        assertThat(english.senses("car")).doesNotContainAnyElementsOf(english.senses("banana"));
    }

    @Test
    void anUnknownLanguageLeavesWordsAlone() {
        Language unknown = new Language("xx");
        assertThat(unknown.stem("cars")).isEqualTo("cars");
        assertThat(unknown.senses("cars")).isEmpty();
        assertThat(unknown.isFunctionWord("the")).isFalse();
    }

    @Test
    void functionWordsGiveALanguageAway() {
        List<Language> listed = Language.listed();
        assertThat(Language.guess(List.of("el", "gato", "está", "en", "casa"), listed)
                        .map(Language::code))
                .contains("es");
        assertThat(Language.guess(List.of("kissa", "istuu", "matolla"), listed)).isEmpty();
    }
}
