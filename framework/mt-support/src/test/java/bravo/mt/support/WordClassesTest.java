package bravo.mt.support;

import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.api.text.Text;
import bravo.mt.api.text.Vocabulary;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WordClassesTest {
    @Test
    void findsThePartsOfSpeechOfAnInventedLanguage() {
        Random random = new Random(1992);
        String[] sentences = new String[500];
        Arrays.setAll(
                sentences,
                unused -> Stream.of("article", "noun", "verb", "place")
                        .map(part -> part + random.nextInt(part.equals("article") ? 2 : 9))
                        .collect(Collectors.joining(" ")));
        Text text = Text.of(sentences);
        WordClasses classes = WordClasses.learn(text, 4);

        Map<Integer, Set<Character>> parts = new TreeMap<>();
        for (int word = 1; word < text.vocabulary().size(); word++) {
            parts.computeIfAbsent(classes.of(word), unused -> new TreeSet<>())
                    .add(text.vocabulary().word(word).charAt(0));
        }
        assertThat(parts.values()).containsExactlyInAnyOrder(Set.of('a'), Set.of('n'), Set.of('v'), Set.of('p'));
    }

    @Test
    void aTextWithFewerWordsThanClassesGivesEachItsOwn() {
        WordClasses classes = WordClasses.learn(Text.of("a b", "", "c"), 50);

        assertThat(List.of(classes.of(1), classes.of(2), classes.of(3))).doesNotHaveDuplicates();
        assertThat(classes.of(Vocabulary.UNKNOWN)).isBetween(0, 49);
        assertThat(WordClasses.learn(Text.of(), 3).of(Vocabulary.UNKNOWN)).isZero();
    }
}
