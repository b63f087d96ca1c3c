package bravo.mt.api.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TextTest {
    private final Text text = Text.of("hear , hear", "", "bravo");

    @Test
    void anEmptySentenceKeepsItsPlace() {
        assertThat(text.size()).isEqualTo(3);
        assertThat(text.tokens()).isEqualTo(4);
        assertThat(text.length(1)).isZero();
        assertThat(text.words(2)).containsExactly("bravo");
        assertThat(text.frequencies()).containsExactly(0, 2, 1, 1);
    }

    @Test
    void aFilterKeepsTheIds() {
        Text last = text.filter(sentence -> sentence == 2);
        assertThat(last.size()).isEqualTo(1);
        assertThat(last.sentence(0)).containsExactly(3);
    }

    @Test
    void wordsThatAnotherVocabularyLacksBecomeUnknown() {
        assertThat(text.in(Text.of("bravo hear").vocabulary()).sentence(0)).containsExactly(2, Vocabulary.UNKNOWN, 2);
    }

    @Test
    void aBuiltTextDoesNotChangeWhenItsBuilderGoesOn() {
        Text.Builder builder = new Text.Builder(new Vocabulary());
        builder.add(List.of("first"));
        Text first = builder.build();
        IntStream.range(0, 100).forEach(i -> builder.add(List.of("word", "number" + i)));
        assertThat(first.tokens()).isEqualTo(1);
        assertThat(builder.build().words(100)).containsExactly("word", "number99");
    }
}
