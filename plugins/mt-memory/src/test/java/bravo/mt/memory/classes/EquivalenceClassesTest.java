package bravo.mt.memory.classes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bravo.mt.api.corpus.LanguagePair;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EquivalenceClassesTest {
    private static final LanguagePair GERMAN = new LanguagePair("de", "en-GB");

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            fr; en; mars; March
            en; es; May; mayo
            es; fr-CA; miércoles; mercredi
            en; fr; kilometers; kilomètres
            fr; en; 3,5; 3.5
            fr; en; 0,125; 0.125
            fr; en; 1,500; 1,500
            fr; en; 3.2; 3.2
            fr; en; 1\u00a0500,25; 1,500.25
            en; fr; 1,500; 1\u00a0500
            en; de; 1,234,567.8; 1.234.567,8
            en; fr; 1.2.3; 1.2.3
            en; fr; 1,2; 1,2
            und; en; 3,5; 3,5
            xx; fr; 3.5; 3.5
            """)
    void aMemberHasItsUsualTranslationFirst(String source, String target, String word, String translation)
            throws IOException {
        EquivalenceClasses classes = EquivalenceClasses.of(new LanguagePair(source, target), null);
        assertThat(classes.counterparts(word)).first().isEqualTo(List.of(translation));
    }

    @Test
    void anAmbiguousWordIsAMemberOnlyInItsOwnCase() throws IOException {
        EquivalenceClasses classes = EquivalenceClasses.of(new LanguagePair("en", "fr"), null);
        assertThat(classes.key("May")).isEqualTo(classes.key("JUNE")).isNotEqualTo(classes.key("Monday"));
        assertThat(List.of("may", "march", "turkey", "meter", "=May", "3rd", ""))
                .allMatch(word -> classes.counterparts(word).isEmpty());
    }

    @Test
    void otherLanguagesHaveOnlyNumbers() throws IOException {
        EquivalenceClasses classes = EquivalenceClasses.of(GERMAN, null);
        assertThat(classes.key("12")).isEqualTo(classes.key("3,5"));
        assertThat(classes.key("April")).isEqualTo("april");
    }

    @Test
    void aUsersTableMayComeFromASpreadsheet() {
        List<String> lines =
                List.of("Colours;;", ";;", "EN;de;Class", "\"red | dark red\"; Rot ;colour", "ruby;rot;colour");
        assertThat(ClassTable.of("c.csv", lines, GERMAN))
                .containsExactly(new ClassMember("rot", "colour", List.of("red", "dark red", "ruby")));
    }

    @Test
    void aFaultInATableNamesItsPlace() {
        assertThatThrownBy(() -> ClassTable.of("c.csv", List.of("class,de,en", "a,x,y", "b,x,z"), GERMAN))
                .hasMessageStartingWith("c.csv:3: 'x' is already in the class 'a'");
        assertThatThrownBy(() -> ClassTable.of("c.csv", List.of("class,de,en", "a,x"), GERMAN))
                .hasMessageStartingWith("c.csv:2:");
        assertThatThrownBy(() -> ClassTable.of("c.csv", List.of("class,fr,en"), GERMAN))
                .hasMessageContaining("needs a heading");
    }
}
