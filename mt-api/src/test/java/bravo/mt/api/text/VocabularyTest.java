package bravo.mt.api.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class VocabularyTest {
    private final Vocabulary vocabulary = new Vocabulary();

    @Test
    void wordsKeepTheirIdsAndSpellingsAsTheVocabularyGrows() {
        List<String> words =
                IntStream.range(0, 10_000).mapToObj(i -> "été😀" + i).toList();
        words.forEach(vocabulary::add);
        words.forEach(vocabulary::add);
        assertThat(vocabulary.size()).isEqualTo(10_001);
        assertThat(vocabulary.ids(words))
                .isEqualTo(IntStream.rangeClosed(1, 10_000).toArray());
        assertThat(IntStream.rangeClosed(1, 10_000).mapToObj(vocabulary::word).toList())
                .isEqualTo(words);
    }

    @Test
    void theUnknownWordHasNoSpelling() {
        assertThat(vocabulary.id("new")).isEqualTo(Vocabulary.UNKNOWN);
        assertThat(vocabulary.add("<unk>")).isEqualTo(1);
        assertThat(vocabulary.add("")).isEqualTo(2);
    }

    @Test
    void aRunOfBytesFindsTheSameWordAsAString() {
        int id = vocabulary.add("à");
        assertThat(vocabulary.id("voilà !".getBytes(UTF_8), 4, 6)).isEqualTo(id);
    }
}
