package bravo.mt.shield;

import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.api.search.Translation;
import bravo.mt.shield.ShieldedLine.Restored;
import bravo.mt.shield.protect.ProtectedText;
import bravo.mt.shield.span.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The translator here writes the words in capitals and in reverse. */
class IcuMessageTest {
    private static final WordLinker NO_LINKS = (source, target) -> List.of();

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '¬', textBlock = """
            {n, plural, one {# chien} other {chiens}}         ; {n, plural, one {CHIEN #} other {CHIENS}}
            vu {n, selectordinal, other { le # }} ici         ; ICI {n, selectordinal, other { # LE }} VU
            {g, select, f {a {n, plural, =0 {} other {# b}}}} ; {g, select, f {{n, plural, =0 {} other {B #}} A}}
            {g, select, other {de {nom}}} et {x}              ; {x} ET {g, select, other {{nom} DE}}
            {g, select, other {l' eau}}                       ; {g, select, other {EAU L''}}
            {g, select, other {l''eau '{' a}}                 ; {g, select, other {A '{' L''EAU}}
            {0,choice,0#un chat|1<{0} chats}                  ; {0,choice,0#CHAT UN|1<CHATS {0}}
            """)
    void theSkeletonStaysAndTheBranchesAreTranslated(String message, String expected) {
        assertThat(translate(SourceSentence.of(message)).text()).isEqualTo(expected);
    }

    @Test
    void aLiteralInABranchIsFollowed() {
        SourceSentence source = new SourceSentence(
                "{g, select, other {x chat}} ici", List.of(new SourceSentence.Literal(new Span(19, 20), false)));
        assertThat(translate(source)).isEqualTo(new TargetSentence("ICI {g, select, other {CHAT x}}", List.of(28)));
    }

    @Test
    void aMessageThatIsNotClosedIsPlainText() {
        assertThat(IcuMessage.is(SourceSentence.of("{n, plural, one {chien}"))).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Fer&mer la porte      ; fr ; &PORTE LA FERMER
            _Fermer la porte...   ; ja ; PORTE... LA FERMER(_F)
            La _porte est ouverte.; fr ;
            La _xyz               ; fr ;
            """)
    void aLabelIsTranslatedWithoutItsAccelerator(String line, String language, String expected) {
        assertThat(MenuLabel.of(SourceSentence.of(line), Set.of("fermer", "porte")::contains)
                        .map(label -> label.restore(reversed(label.plain(), 1).get(0), NO_LINKS, language))
                        .map(restored -> restored.target().text())
                        .orElse(null))
                .isEqualTo(expected);
    }

    private static TargetSentence translate(SourceSentence source) {
        assertThat(IcuMessage.is(source)).isTrue();
        return new IcuMessage(source, IcuMessageTest::reversed)
                .translate(1)
                .get(0)
                .target();
    }

    private static List<Restored> reversed(SourceSentence source, int count) {
        return new ShieldedLine(source, ProtectedText.standard()::find, false)
                .translate(
                        sentence -> {
                            List<String> words = new ArrayList<>(List.of(
                                    sentence.text().toUpperCase(Locale.ROOT).split(" ", -1)));
                            Collections.reverse(words);
                            return List.of(new Translation(
                                    String.join(" ", words), 0, Map.of(), List.of(), List.of(), List.of()));
                        },
                        NO_LINKS);
    }
}
