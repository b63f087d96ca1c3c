package bravo.mt.shield;

import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.api.align.Link;
import bravo.mt.api.search.Translation;
import bravo.mt.shield.protect.ProtectedText;
import bravo.mt.shield.span.Span;
import bravo.mt.shield.span.SpanLink;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The translator here writes the words in capitals and in reverse, so that every tag and literal must move. */
class ShieldedLineTest {
    private static final WordLinker NO_LINKS = (source, target) -> List.of();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '¬', textBlock = """
            un <b>chat</b> noir dort                       | DORT NOIR <b>CHAT</b> UN
            <a href="x>y">un <i>chat</i></a> dort          | DORT <a href="x>y"><i>CHAT</i> UN</a>
            <g id="1">un chat dort</g>                     | <g id="1">DORT CHAT UN</g>
            un <bx id="1"/>chat noir<ex id="1"/> dort      | DORT <bx id="1"/>NOIR CHAT<ex id="1"/> UN
            un <x id="START_B"/>chat noir<x id="CLOSE_B"/> | <x id="START_B"/>NOIR CHAT<x id="CLOSE_B"/> UN
            un **chat _noir_** dort                        | DORT **_NOIR_ CHAT** UN
            un [chat noir](a/b.html) dort                  | DORT [NOIR CHAT](a/b.html) UN
            un [b]chat noir[/b] dort                       | DORT [b]NOIR CHAT[/b] UN
            ¬## un chat¬                                   | ¬## CHAT UN¬
            <i>- un chat</i>                               | <i>- CHAT UN</i>
            un chat<br>deux chiens                         | CHAT UN<br>CHIENS DEUX
            <li>un chat</li> <li>deux chiens</li>          | <li>CHAT UN</li> <li>CHIENS DEUX</li>
            un chat<sup>1</sup> dort                       | DORT CHAT<sup>1</sup> UN
            un chat<a href="#n">[2]</a> dort               | DORT CHAT<a href="#n">[2]</a> UN
            ouvre <fichier> ici                            | ICI <fichier> OUVRE
            tape <code>un chat</code> ici                  | ICI <code>un chat</code> TAPE
            tape `<b>chat</b>` ici                         | ICI `<b>chat</b>` TAPE
            voir %s/%d puis {nom}                          | {nom} PUIS %s/%d VOIR
            voir <b>https://a.org/b</b> ici                | ICI <b>https://a.org/b</b> VOIR
            un [X3X]chat noir[X17X] dort                   | DORT [X3X]NOIR CHAT[X17X] UN
            -a, --all=N   un chat                          | -a, --all=N   CHAT UN
            <b></b>                                        | <b></b>
            """)
    void markupIsHiddenAndComesBackAroundItsWords(String line, String expected) {
        assertThat(translate(SourceSentence.of(line), false).translation().text())
                .isEqualTo(expected);
    }

    @Test
    void aMarkedLiteralIsFollowedByPositionThoughTheTranslationHasItsSpellingTwice() {
        SourceSentence source =
                new SourceSentence("un A chat a", List.of(new SourceSentence.Literal(new Span(3, 4), false)));
        assertThat(translate(source, false).target()).isEqualTo(new TargetSentence("A CHAT A UN", List.of(7)));
    }

    @Test
    void tokenizedTextKeepsItsSpacesAndItsWords() {
        assertThat(translate(SourceSentence.of("un <b> chat </b> x<i>y"), true)
                        .translation()
                        .text())
                .isEqualTo("X<I>Y <b> CHAT </b> UN");
    }

    @Test
    void positionsCountTheWordsOfTheWholeLineWithoutItsTags() {
        Translation translation =
                translate(SourceSentence.of("un <b>chat</b><br>vers %s"), false).translation();
        assertThat(translation.input()).containsExactly("un", "chat", "vers", "%s");
        assertThat(translation.words()).containsExactly("CHAT", "UN", "%s", "VERS");
        assertThat(translation.parts())
                .flatExtracting(Translation.Part::positions)
                .containsExactly(1, 0, 3, 2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            'the <b>cat</b> ' | sees {0}     | sees %s
            'the <b>c'        | at sees {0}  | at</b> sees %s
            'the <b>cat</'    | ' sees {0}'  | b> sees %s
            '%s sees '        | the cat      | the <b>cat</b>
            """)
    void aCompletionAddsTheTagsAndLiteralsThatAreNotYetTyped(String prefix, String masked, String expected) {
        WordLinker cat = (source, target) ->
                List.of(new SpanLink(new Span(3, 7), new Span(0, 3).shifted(target.indexOf("cat"))));
        ShieldedLine line =
                new ShieldedLine(SourceSentence.of("le <b>chat</b> voit %s"), ProtectedText.standard()::find, false);
        assertThat(line.complete(prefix, typed -> masked, cat)).isEqualTo(expected);
    }

    @Test
    void anyMixtureOfMarkupKeepsEveryCharacter() {
        List<String> parts = List.of(
                "<b>", "</b>", "<i>", "</i>", "<br>", "<x/>", "<sup>", "</sup>", "<code>", "</code>", "**", "`", "%s",
                "{0}", "[", "](u)", "- ", " ", " ", " ", "chat", "s", "1", ".", "/", "<", "\"", "𠮷");
        Random random = new Random(1);
        for (int round = 0; round < 3000; round++) {
            String line = random.ints(1 + random.nextInt(14), 0, parts.size())
                    .mapToObj(parts::get)
                    .collect(Collectors.joining());
            assertThat(letters(
                            translate(SourceSentence.of(line), false).target().text()))
                    .as(line)
                    .isEqualTo(letters(line));
        }
    }

    private static List<Integer> letters(String text) {
        return text.replace(" ", "")
                .toLowerCase(Locale.ROOT)
                .codePoints()
                .sorted()
                .boxed()
                .toList();
    }

    private static ShieldedLine.Restored translate(SourceSentence source, boolean tokenized) {
        return new ShieldedLine(source, ProtectedText.standard()::find, tokenized)
                .translate(sentence -> List.of(reversed(sentence.text())), NO_LINKS)
                .get(0);
    }

    private static Translation reversed(String sentence) {
        List<String> input = List.of(sentence.strip().split(" +"));
        List<Translation.Part> parts = new ArrayList<>();
        for (String word : input) {
            List<String> words = List.of(word.toUpperCase(Locale.ROOT));
            parts.add(new Translation.Part(
                    "test", List.of(parts.size()), words, List.of(new Link(0, 0)), 0, "", List.of(), List.of()));
        }
        Collections.reverse(parts);
        String text = parts.stream().map(part -> part.words().get(0)).collect(Collectors.joining(" "));
        return new Translation(text, 0, Map.of(), input, parts, List.of());
    }
}
