package bravo.mt.translator.search;

import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.support.WhitespaceWords;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LongInputSplitterTest {
    @Test
    void longInputIsCutAfterPunctuation() {
        assertThat(LongInputSplitter.of(WhitespaceWords.of("a b c , d e f g"), 5))
                .containsExactly(WhitespaceWords.of("a b c ,"), WhitespaceWords.of("d e f g"));
    }

    @Test
    void piecesHoldEveryWordOnceAndAreNeverTooLong() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            List<String> words = random.ints(random.nextInt(40), 0, 8)
                    .mapToObj(word -> word == 0 ? "." : "w" + word)
                    .toList();
            int maxLength = 1 + random.nextInt(9);
            List<List<String>> pieces = LongInputSplitter.of(words, maxLength);
            assertThat(pieces).allSatisfy(piece -> assertThat(piece).hasSizeBetween(1, maxLength));
            assertThat(pieces.stream().flatMap(List::stream)).containsExactlyElementsOf(words);
        }
    }
}
