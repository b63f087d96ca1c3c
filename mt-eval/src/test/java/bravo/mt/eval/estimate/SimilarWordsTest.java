package bravo.mt.eval.estimate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SimilarWordsTest {
    @Test
    void inASentenceEveryWordOfAnyLikenessIsFound() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            List<AnalyzedWord> line =
                    random.ints(150, 0, 40).mapToObj(SimilarWordsTest::word).toList();
            AnalyzedWord word = word(random.nextInt(45));
            assertThat(new SimilarWords(line).near(word, random.nextInt(150)))
                    .isEqualTo(IntStream.range(0, 150)
                            .filter(at -> word.likeness(line.get(at)) > 0)
                            .toArray());
        }
    }

    @Test
    void aLongLineOfOneWordIsMatchedWithItselfFromNearbyWords() {
        List<AnalyzedWord> line = Collections.nCopies(3000, word(0));
        assertThat(new SimilarWords(line).near(word(0), 1000)).hasSize(64).contains(1000);
        assertThat(new WordMatching(line, line).referenceCredit()).containsOnly(1.0);
    }

    /** Two numbers share each stem, and two in three have senses. */
    private static AnalyzedWord word(int number) {
        Set<Integer> senses = number % 3 == 0 ? Set.of() : Set.of(number % 7, 7 + number % 11);
        return new AnalyzedWord("word" + number, AnalyzedWord.Role.CONTENT, "stem" + number / 2, senses);
    }
}
